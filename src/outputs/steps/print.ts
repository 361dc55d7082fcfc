import { LIST_PAPER } from '../../labels/stocks';
import { isError, type Finding } from '../../model/finding';
import { stepOfPart, type PrintingStep } from '../../model/history/printing';
import { rollKey } from '../../model/marking/printers';
import { skippedPartsOf } from '../../model/settings';
import type { OutputFile } from '../build';
import { fitFindings, type DocumentCheck } from '../document-check';
import type { Output } from '../output';
import { PACKING_LIST, fingerprintsOfPart, printParts, type PrintPart } from './parts';
import { differenceFrom, recordOf } from './print-fingerprints';

/** How one part stands. Counts are of labels, or of copies of a list or a form. */
export interface PartStanding {
  id: string;
  title: string;
  step: PrintingStep;
  /** The name of what it is printed on. Parts on one stock are one print job. */
  stock: string;
  /** For labels, the `rollKey` of the stock. */
  roll?: string;
  isLabels: boolean;
  isChosen: boolean;
  /** Why it is left out. */
  blocker?: Finding;
  count: number;
  wasPrinted: boolean;
  /** How many have not been printed as they are now. */
  dueCount: number;
  /** The names of the labels that are due, when only some of a kind are, and few enough to list. */
  dueNames: string[];
  /** How many printed labels no longer match the document. */
  outdated: number;
}

export interface PlannedPart extends PrintPart {
  standing: PartStanding;
  /** The places of the labels to print; all of them when absent. */
  places?: Set<number>;
}

const MOST_NAMES = 3;

/** One list goes inside its box, and one outside. */
const LIST_COPIES = 2;

function plan(part: PrintPart, documentCheck: DocumentCheck): PlannedPart {
  const { output, kind } = part;
  const { job } = documentCheck;
  const { document } = documentCheck.spelledFor(output);
  const record = job.options.printed?.[output.id];
  const isLabels = !!kind && !kind.isList;
  const copies = isLabels ? job.options.copies : kind ? LIST_COPIES : 1;

  let blocker = documentCheck.findingsFor(output).find(isError);
  let marks: string[] | undefined;
  if (!blocker && record !== undefined)
    [blocker] = fitFindings(() => (marks = fingerprintsOfPart(part, document, job)));
  const difference = marks && differenceFrom(record, marks);
  const count = blocker ? 0 : isLabels ? kind.count(document, job) : 1;
  const due = difference?.due;
  const press = kind?.press(job);
  const isSome = isLabels && !!due?.length && due.length < count;
  const labels = isSome && due.length <= MOST_NAMES ? kind.labels(document, job) : [];
  return {
    ...part,
    places: isSome ? new Set(due) : undefined,
    standing: {
      id: output.id,
      title: output.title,
      step: stepOfPart(output.id),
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
  const parts = printParts(documentCheck.document, documentCheck.job).map((part) =>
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

export const recordsOf = (parts: PrintPart[], documentCheck: DocumentCheck): Record<string, string> =>
  Object.fromEntries(
    parts.map((part) => [
      part.output.id,
      recordOf(fingerprintsOfPart(part, documentCheck.spelledFor(part.output).document, documentCheck.job)),
    ]),
  );

/** What to record when an output is printed by itself: the parts that it holds in full. */
export function printedBy(output: Output, documentCheck: DocumentCheck): Record<string, string> {
  const { document, job } = documentCheck;
  const { onlyLabel, skippedKinds, copy } = job.options;
  if (output.group === 'Labels' && onlyLabel !== undefined) return {};
  const holds = (made: Output, part: PrintPart): boolean => {
    if (made.id === 'labels') return !!part.kind?.isInSet && !skippedKinds.includes(part.output.id);
    if (part.output === PACKING_LIST)
      return made.id === 'dd250' && !!document.shipped && ['report', 'packing-list'].includes(copy);
    return made === part.output;
  };
  const made = output.parts?.(document, job) ?? [output];
  const parts = printParts(document, job).filter(
    (part) => made.some((one) => holds(one, part)) && !documentCheck.findingsFor(part.output).some(isError),
  );
  return recordsOf(parts, documentCheck);
}

/** The entries of `printed` for the kinds of label in one file. All of them if the output is not split by stock. */
export const printedIn = ({ run }: OutputFile, printed: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(printed).filter(([id]) => run?.kinds.includes(id) ?? true));
