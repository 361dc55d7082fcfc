import type { PageSource } from '../../drawing/page';
import { labelPages } from '../../labels/pages';
import { LIST_PAPER } from '../../labels/stocks';
import { documentTitle } from '../../model/document/title';
import { isError, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import { rollKey } from '../../model/marking/printers';
import { skippedPartsOf } from '../../model/settings';
import { distinctNames, safeName } from '../../model/values/file-name';
import { render, type OutputFile } from '../build';
import { fitFindings, type DocumentCheck } from '../document-check';
import { groupedBy, jobKey } from '../labels/press';
import type { Output } from '../output';
import { PACKING_LIST, drawingOf, fingerprintsOfPart, printParts, type PrintPart } from './parts';
import { differenceFrom, recordOf } from './print-fingerprints';

/** How one part stands. Counts are of labels, or of copies of a list or a form. */
export interface PartStanding {
  id: string;
  title: string;
  /** The name of what it is printed on. Parts on one stock are one print job. */
  stock: string;
  /** The `rollKey` of that, for labels. */
  roll?: string;
  isLabels: boolean;
  isChosen: boolean;
  /** Why it is left out. */
  blocker?: Finding;
  count: number;
  wasPrinted: boolean;
  /** How many have not been printed as they are now. */
  dueCount: number;
  /** The names of those, when they are some of a kind's labels and few enough to tell. */
  dueNames: string[];
  /** Printed labels that say what is true no more. */
  outdated: number;
}

interface PlannedPart extends PrintPart {
  standing: PartStanding;
  /** The places of the labels to print; all of them when absent. */
  places?: Set<number>;
}

const MOST_NAMES = 3;

/** One list goes inside its box, and one outside. */
const LIST_COPIES = 2;

function plan(part: PrintPart, documentCheck: DocumentCheck): PlannedPart {
  const [{ output, kind }, { job }] = [part, documentCheck];
  const { shipment } = documentCheck.spelledFor(output);
  const record = job.options.printed?.[output.id];
  const isLabels = !!kind && !kind.isList;
  const copies = isLabels ? job.options.copies : kind ? LIST_COPIES : 1;

  let blocker = documentCheck.findingsFor(output).find(isError);
  let marks: string[] | undefined;
  if (!blocker && record !== undefined)
    [blocker] = fitFindings(() => (marks = fingerprintsOfPart(part, shipment, job)));
  const difference = marks && differenceFrom(record, marks);
  const count = blocker ? 0 : isLabels ? kind.count(shipment, job) : 1;
  const due = difference?.due;
  const press = kind?.press(job);
  const isSome = isLabels && !!due?.length && due.length < count;
  const labels = isSome && due.length <= MOST_NAMES ? kind.labels(shipment, job) : [];
  return {
    ...part,
    places: isSome ? new Set(due) : undefined,
    standing: {
      id: output.id,
      title: output.title,
      stock: (press ?? LIST_PAPER).name,
      roll: press && rollKey({ stock: press.stock.id, dpi: press.dpi }),
      isLabels,
      isChosen: !skippedPartsOf(job.settings).includes(output.id),
      blocker,
      count: count * copies,
      wasPrinted: record !== undefined,
      dueCount: (due?.length ?? count) * copies,
      dueNames: [...new Set(due?.flatMap((i) => labels[i]?.name ?? []))],
      outdated: isLabels ? (difference?.outdated ?? 0) : 0,
    },
  };
}

/** The parts, with those on one stock together. */
export function planPrint(documentCheck: DocumentCheck): PlannedPart[] {
  const parts = printParts(documentCheck.shipment, documentCheck.job).map((part) =>
    plan(part, documentCheck),
  );
  return byStock(parts).flat();
}

/** Paper comes last, since labels go on before the box is closed. */
function byStock(parts: PlannedPart[]): PlannedPart[][] {
  const stocks = [...new Set(parts.map(({ standing }) => standing.stock))];
  return stocks
    .toSorted((a, b) => Number(a === LIST_PAPER.name) - Number(b === LIST_PAPER.name))
    .map((stock) => parts.filter(({ standing }) => standing.stock === stock));
}

/** Labels run on from one kind to the next, so that a sheet of them is used up. */
function pagesOf(parts: PlannedPart[], documentCheck: DocumentCheck): PageSource[] {
  const { job } = documentCheck;
  const run = parts.filter(({ standing }) => standing.isLabels);
  const labels = run.flatMap(
    ({ output, kind, places }) =>
      kind?.labels(documentCheck.spelledFor(output).shipment, job).filter((_, i) => places?.has(i) ?? true) ??
      [],
  );
  const press = run[0]?.kind?.press(job);
  const once: Job = { ...job, options: { ...job.options, copies: 1 } };
  const papers = parts
    .filter(({ standing }) => !standing.isLabels)
    .flatMap(({ output, standing }) =>
      Array<PageSource[]>(standing.count)
        .fill(drawingOf(output, documentCheck.spelledFor(output).shipment, once).pages)
        .flat(),
    );
  return [...(press ? labelPages(labels, press, job.options) : []), ...papers];
}

const recordsOf = (parts: PrintPart[], documentCheck: DocumentCheck): Record<string, string> =>
  Object.fromEntries(
    parts.map((part) => [
      part.output.id,
      recordOf(fingerprintsOfPart(part, documentCheck.spelledFor(part.output).shipment, documentCheck.job)),
    ]),
  );

/** What to record when an output is printed by itself: the parts that it holds in full. */
export function printedBy(output: Output, documentCheck: DocumentCheck): Record<string, string> {
  const { shipment, job } = documentCheck;
  const { onlyLabel, skippedKinds, copy } = job.options;
  if (output.group === 'Labels' && onlyLabel !== undefined) return {};
  const holds = (made: Output, part: PrintPart): boolean => {
    if (made.id === 'labels') return !!part.kind?.isInSet && !skippedKinds.includes(part.output.id);
    if (part.output === PACKING_LIST) return made.id === 'dd250' && ['report', 'packing-list'].includes(copy);
    return made === part.output;
  };
  const made = output.parts?.(shipment, job) ?? [output];
  const parts = printParts(shipment, job).filter(
    (part) => made.some((one) => holds(one, part)) && !documentCheck.findingsFor(part.output).some(isError),
  );
  return recordsOf(parts, documentCheck);
}

/** Of what an output records, the share of one of its files. */
export const printedIn = ({ run }: OutputFile, printed: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(printed).filter(([id]) => run?.kinds.includes(id) ?? true));

export interface PrintRun {
  /** One for each stock. */
  files: OutputFile[];
  leftOut: PartStanding[];
  /** There is more to print, on another stock. */
  hasMore: boolean;
}

export interface PrintChoice {
  /** Only the parts on this stock. */
  stock?: string;
  /** Only what one press can print: all that goes as ZPL, or else the first stock, since a browser shows one dialog at a time. */
  isOnePress?: boolean;
}

/** The chosen parts that are ready and have not been printed as they are now. */
export async function buildPrintRun(
  documentCheck: DocumentCheck,
  { stock, isOnePress }: PrintChoice = {},
  onProgress?: (fraction: number) => void,
): Promise<PrintRun> {
  const { shipment, job } = documentCheck;
  const chosen = planPrint(documentCheck).filter(
    ({ standing }) => standing.isChosen && standing.stock === (stock ?? standing.stock),
  );
  const files: OutputFile[] = [];
  const distinct = distinctNames();
  const jobs = groupedBy(
    chosen.filter(({ standing }) => standing.dueCount),
    ({ kind }) => jobKey(kind?.press(job) ?? { name: LIST_PAPER.name, format: 'pdf' }),
  );
  const direct = jobs.filter(([{ kind }]) => kind?.press(job).format === 'zpl');
  const taken = !isOnePress ? jobs : direct.length ? direct : jobs.slice(0, 1);
  for (const parts of taken) {
    const isPaper = parts[0].standing.stock === LIST_PAPER.name;
    const id = isPaper || parts.length === 1 ? parts.at(-1)?.output.id : 'labels';
    const title = parts.map(({ output }) => output.title).join(', ');
    const drawing = { title: `${title} ${shipment.reference}`, pages: pagesOf(parts, documentCheck) };
    const { format = 'pdf', dpi, stock: roll } = parts[0].kind?.press(job) ?? {};
    const { extension, ...made } = await render(
      { kind: 'drawing', format, dpi, stockId: roll?.id, drawing },
      job,
      onProgress,
    );
    const name = distinct(`${safeName(documentTitle(shipment))}.${id}.${extension}`);
    files.push({ name, title, ...made, printed: recordsOf(parts, documentCheck) });
  }
  return {
    files,
    hasMore: taken.length < jobs.length,
    leftOut: chosen.map(({ standing }) => standing).filter(({ blocker }) => blocker),
  };
}
