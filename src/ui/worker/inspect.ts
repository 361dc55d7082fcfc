import { restoreShipment } from '../../model/document';
import type { StoredText } from '../../model/stored-text';
import { isError, worstFirst, type Finding } from '../../model/finding';
import { ROUTE_OUTPUT, asPdf, type Job } from '../../model/job';
import { memoized } from '../../model/memo';
import { KIND_IDS } from '../../model/printers';
import { printerOf } from '../../model/settings';
import type { Status } from '../../model/status';
import { isWawfFile, titleOf } from '../../outputs/build';
import { Inspection, fitFindings } from '../../outputs/inspection';
import type { Output, OutputGroup } from '../../outputs/output';
import { paperOf } from '../../outputs/steps/parts';
import { stepsOf, type Steps } from '../../outputs/steps/steps';
import { previewOf, type Preview } from './preview';

/** An output, as the screens know it. */
export interface Offer {
  id: string;
  title: string;
  group: OutputGroup;
  isPrintable: boolean;
  isWawfFile: boolean;
  isNumbered: boolean;
  companion?: string;
  /** For the output in the preview: how many different pages it has. */
  drawnCount?: number;
}

export type Sendable = Pick<Offer, 'id' | 'title' | 'isNumbered'>;

export interface Standing extends Offer {
  /** The WAWF file that it is, or that it holds. */
  sends?: Sendable;
  errors: number;
  warnings: number;
  /** The worst thing it lacks. */
  lacks?: string;
}

export function standingOf(output: Output, inspection: Inspection, findings: Finding[]): Standing {
  const { shipment, job } = inspection;
  const sent = isWawfFile(output)
    ? output
    : output
        .parts?.(shipment, job)
        .find((part) => isWawfFile(part) && !inspection.findingsFor(part).some(isError));
  const [errors, warnings] = [
    findings.filter(isError),
    findings.filter(({ severity }) => severity === 'warning'),
  ];
  return {
    id: output.id,
    title: titleOf(output, shipment, job),
    group: output.group,
    isPrintable: !output.isText && !output.parts,
    isWawfFile: isWawfFile(output),
    isNumbered: !!output.isNumbered,
    companion: errors.length ? undefined : output.companion?.(shipment, job),
    sends: sent && { id: sent.id, title: sent.title, isNumbered: !!sent.isNumbered },
    errors: errors.length,
    warnings: warnings.length,
    lacks: (errors[0] ?? warnings[0])?.message,
  };
}

export interface Report {
  status: Status;
  /** Of the document, whatever it is used for. */
  findings: Finding[];
  outputs: Standing[];
  steps: Steps;
  /** No output is asked for: the preview is of the document's form, and the findings are of all that it prints. */
  isOverview: boolean;
  chosen: Standing;
  chosenFindings: Finding[];
  preview: Preview;
}

const MOST_FINDINGS = 500;

export interface InspectRequest {
  shipment: StoredText;
  job: Job;
  known: Finding[];
  outputId: string;
  page: number;
}

let last: { text: StoredText; context: string; inspection: Inspection } | undefined;

/** Another page or output of the same document needs no second check. */
function inspectionOf({ shipment: text, job, known }: InspectRequest): Inspection {
  const context = JSON.stringify([job, known]);
  if (last?.text === text && last.context === context) return last.inspection;
  const shipment = last?.text === text ? last.inspection.shipment : restoreShipment(text);
  last = { text, context, inspection: new Inspection(shipment, job, known) };
  return last.inspection;
}

/** The steps take no notice of a single label that is picked for reprinting. */
const stepsFor = memoized((inspection: Inspection): Steps => {
  const { job } = inspection;
  const isPlain =
    job.options.onlyLabel === undefined &&
    KIND_IDS.every((kind) => printerOf(job.settings, kind).format === 'pdf');
  const plain = asPdf({ ...job, options: { ...job.options, onlyLabel: undefined } });
  const steps = stepsOf(isPlain ? inspection : inspection.under(plain));
  return { ...steps, printFindings: steps.printFindings.slice(0, MOST_FINDINGS) };
});

export function inspect(request: InspectRequest): Report {
  const [inspection, { outputId, page }] = [inspectionOf(request), request];
  const offered = inspection.offered();
  const steps = stepsFor(inspection);
  const wantedId = outputId === ROUTE_OUTPUT ? steps.wawf?.id : outputId;
  const asked = offered.find(({ id }) => id === wantedId);
  const chosen = asked ?? paperOf(inspection.shipment, inspection.job);

  const chosenFindings = inspection.findingsFor(chosen);
  const isBlocked = chosenFindings.some(isError);
  let preview = { kind: 'none' } as Preview;
  const misfits = fitFindings(() => (preview = previewOf(chosen, inspection, page, isBlocked)));
  if (!isBlocked) chosenFindings.unshift(...misfits);

  const outputs = offered.map((output) =>
    standingOf(output, inspection, output === chosen ? chosenFindings : inspection.findingsFor(output)),
  );
  return {
    status: inspection.status(),
    findings: worstFirst(inspection.findings).slice(0, MOST_FINDINGS),
    outputs,
    steps,
    isOverview: !asked,
    chosen: {
      ...standingOf(chosen, inspection, chosenFindings),
      drawnCount: preview.kind === 'page' ? preview.drawnCount : undefined,
    },
    chosenFindings: asked ? chosenFindings.slice(0, MOST_FINDINGS) : [...misfits, ...steps.printFindings],
    preview,
  };
}
