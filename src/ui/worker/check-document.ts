import { restoreDocument } from '../../model/document/record';
import type { Status } from '../../model/document/digest';
import type { StoredText } from '../../model/document/stored-text';
import { restoreParts, type Restored, type TextParts } from '../../model/document/text-parts';
import { isError, worstFirst, type Finding } from '../../model/finding';
import { ROUTE_OUTPUT, asPdf, type Job } from '../../model/job';
import { KIND_IDS } from '../../model/marking/printers';
import { printerOf } from '../../model/settings';
import { memoized } from '../../model/values/memo';
import { withChangesMarked } from '../../model/wawf/worksheet';
import { isWawfFile, titleOf } from '../../outputs/build';
import { DocumentCheck, fitFindings } from '../../outputs/document-check';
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
}

export type Sendable = Pick<Offer, 'id' | 'title' | 'isNumbered'>;

export interface OutputStatus extends Offer {
  /** The WAWF file that it is, or that it holds. */
  sends?: Sendable;
  errors: number;
  warnings: number;
  /** The worst thing it lacks. */
  lacks?: string;
}

export function standingOf(output: Output, documentCheck: DocumentCheck, findings: Finding[]): OutputStatus {
  const { document, job } = documentCheck;
  const sent = isWawfFile(output)
    ? output
    : output
        .parts?.(document, job)
        .find((part) => isWawfFile(part) && !documentCheck.findingsFor(part).some(isError));
  const errors = findings.filter(isError);
  const warnings = findings.filter(({ severity }) => severity === 'warning');
  return {
    id: output.id,
    title: titleOf(output, document, job),
    group: output.group,
    isPrintable: !output.isText && !output.parts,
    isWawfFile: isWawfFile(output),
    isNumbered: !!output.isNumbered,
    companion: errors.length ? undefined : output.companion?.(document, job),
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
  outputs: Pick<Offer, 'id' | 'title' | 'group'>[];
  /** Of the outputs, in their order, if they were asked for. */
  standings?: OutputStatus[];
  steps: Steps;
  /** No output is asked for: the preview is of what prints next, and the findings are of all that it prints. */
  isOverview: boolean;
  chosen: OutputStatus;
  chosenFindings: Finding[];
  preview: Preview;
}

const MOST_FINDINGS = 500;

export interface CheckRequest {
  document: TextParts;
  job: Job;
  known: Finding[];
  outputId: string;
  page: number;
  /** With no output asked for, the preview is of the labels while those are the next to print. */
  followsSteps?: boolean;
  /** The document as it went into WAWF, for the copy sheet to mark what differs. */
  entered?: StoredText;
  /** Checks every output, and not only the steps' and the chosen one. */
  withStandings: boolean;
}

let last: (Restored & { context: string; documentCheck: DocumentCheck }) | undefined;

/** Another page or output of the same document needs no second check. */
function documentCheckOf({ document, job, known }: CheckRequest): DocumentCheck {
  const restored = restoreParts(document, last);
  const context = JSON.stringify([job, known]);
  if (last?.document !== restored.document || last.context !== context)
    last = { ...restored, context, documentCheck: new DocumentCheck(restored.document, job, known) };
  return last.documentCheck;
}

/** The steps take no notice of a single label that is picked for reprinting. */
const stepsFor = memoized((documentCheck: DocumentCheck): Steps => {
  const { job } = documentCheck;
  const isPlain =
    job.options.onlyLabel === undefined &&
    KIND_IDS.every((kind) => printerOf(job.settings, kind).format === 'pdf');
  const plain = asPdf({ ...job, options: { ...job.options, onlyLabel: undefined } });
  const steps = stepsOf(isPlain ? documentCheck : documentCheck.under(plain));
  return { ...steps, printFindings: steps.printFindings.slice(0, MOST_FINDINGS) };
});

export function checkAndPreview(request: CheckRequest): Report {
  const documentCheck = documentCheckOf(request);
  const { outputId, page, withStandings } = request;
  const offered = documentCheck.offered();
  const steps = stepsFor(documentCheck);
  const wantedId = outputId === ROUTE_OUTPUT ? steps.wawf?.id : outputId;
  const asked = offered.find(({ id }) => id === wantedId);
  const labels = steps.parts.filter(
    ({ step, isChosen, isLabels, dueCount }) => step === 'label' && isChosen && isLabels && dueCount,
  );
  const next =
    request.followsSteps && !outputId ? offered.find(({ id }) => id === labels.at(-1)?.id) : undefined;
  const chosen = asked ?? next ?? paperOf(documentCheck.document, documentCheck.job);

  const chosenFindings = documentCheck.findingsFor(chosen);
  const isBlocked = chosenFindings.some(isError);
  let preview = { kind: 'none' } as Preview;
  const misfits = fitFindings(() => (preview = previewOf(chosen, documentCheck, page, isBlocked)));
  if (!isBlocked) chosenFindings.unshift(...misfits);
  if (preview.kind === 'copy-sheet' && request.entered) {
    const earlier = previewOf(
      chosen,
      new DocumentCheck(restoreDocument(request.entered), documentCheck.job),
      0,
      false,
    );
    if (earlier.kind === 'copy-sheet')
      preview = { ...preview, sheet: withChangesMarked(preview.sheet, earlier.sheet) };
  }

  const { document, job } = documentCheck;
  const standing = (output: Output): OutputStatus =>
    standingOf(output, documentCheck, output === chosen ? chosenFindings : documentCheck.findingsFor(output));
  return {
    status: documentCheck.status(),
    findings: worstFirst(documentCheck.findings).slice(0, MOST_FINDINGS),
    outputs: offered.map((output) => ({
      id: output.id,
      title: titleOf(output, document, job),
      group: output.group,
    })),
    standings: withStandings ? offered.map(standing) : undefined,
    steps,
    isOverview: !asked,
    chosen: {
      ...standing(chosen),
    },
    chosenFindings: asked ? chosenFindings.slice(0, MOST_FINDINGS) : [...misfits, ...steps.printFindings],
    preview,
  };
}
