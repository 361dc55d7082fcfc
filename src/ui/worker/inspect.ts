import { renderSvg } from '../../drawing/render/svg';
import type { Shipment } from '../../model/document';
import { isError, worstFirst, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import type { Status } from '../../model/status';
import type { Worksheet } from '../../model/worksheet';
import { isWawfFile, titleOf } from '../../outputs/build';
import { Inspection, fitFindings } from '../../outputs/inspection';
import { outputById } from '../../outputs/list';
import type { Output, OutputGroup } from '../../outputs/output';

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

export type Preview =
  | {
      kind: 'page';
      svg: string;
      width: number;
      height: number;
      page: number;
      pageCount: number;
      labelNames?: string[];
    }
  | { kind: 'text'; text: string; isCut: boolean }
  | { kind: 'copy-sheet'; sheet: Worksheet }
  | { kind: 'none' };

export interface Report {
  status: Status;
  /** Of the document, whatever it is used for. */
  findings: Finding[];
  outputs: Standing[];
  chosen: Standing;
  chosenFindings: Finding[];
  preview: Preview;
}

const MOST_FINDINGS = 500;
const MOST_TEXT = 20_000;

/** A form is shown while it is still being filled in. A label with an error is not: it could be mistaken for a good one. */
function previewOf(output: Output, inspection: Inspection, wanted: number, isBlocked: boolean): Preview {
  if (isBlocked && output.group === 'Labels') return { kind: 'none' };
  const product = output.produce(inspection.spelledFor(output).shipment, inspection.job);
  if (product.kind === 'text')
    return { kind: 'text', text: product.text.slice(0, MOST_TEXT), isCut: product.text.length > MOST_TEXT };

  if (product.copySheet) return { kind: 'copy-sheet', sheet: product.copySheet };
  const { pages } = product.drawing;
  const index = Math.min(wanted, pages.length - 1);
  const page = pages[index]?.();
  if (!page) return { kind: 'none' };
  return {
    kind: 'page',
    svg: renderSvg(page),
    width: page.width,
    height: page.height,
    page: index,
    pageCount: pages.length,
    labelNames: product.labelNames,
  };
}

export interface InspectRequest {
  shipment: Shipment;
  job: Job;
  known: Finding[];
  outputId: string;
  page: number;
}

export function inspect({ shipment, job, known, outputId, page }: InspectRequest): Report {
  const inspection = new Inspection(shipment, job, known);
  const offered = inspection.offered();
  const chosen = offered.find((output) => output === outputById(outputId)) ?? (offered[0] as Output);

  const chosenFindings = inspection.findingsFor(chosen);
  const isBlocked = chosenFindings.some(isError);
  let preview: Preview = { kind: 'none' };
  const misfits = fitFindings(() => (preview = previewOf(chosen, inspection, page, isBlocked)));
  if (!isBlocked) chosenFindings.unshift(...misfits);

  const outputs = offered.map((output) =>
    standingOf(output, inspection, output === chosen ? chosenFindings : inspection.findingsFor(output)),
  );
  return {
    status: inspection.status(),
    findings: worstFirst(inspection.findings).slice(0, MOST_FINDINGS),
    outputs,
    chosen: outputs[offered.indexOf(chosen)] as Standing,
    chosenFindings: chosenFindings.slice(0, MOST_FINDINGS),
    preview,
  };
}
