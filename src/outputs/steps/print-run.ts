import type { PageSource } from '../../drawing/page';
import { labelPages } from '../../labels/pages';
import { LIST_PAPER } from '../../labels/stocks';
import { documentTitle } from '../../model/filing/title';
import { Refusal } from '../../model/finding';
import type { PrintingStep } from '../../model/history/printing';
import type { Job } from '../../model/job';
import { LIMITS } from '../../model/limits';
import { distinctNames, safeName } from '../../model/values/file-name';
import { listed, withCommas } from '../../model/values/text';
import { render, type OutputFile } from '../build';
import type { DocumentCheck } from '../document-check';
import { groupedBy } from '../../model/values/groups';
import { jobKey } from '../labels/press';
import { drawingOf } from './parts';
import { planPrint, recordsOf, type PartStanding, type PlannedPart } from './print';

/** A file, and what it prints of each document, in their order. */
type RunFile = OutputFile & { printedOf: Record<string, string>[] };

export interface PrintRun {
  /** One for each stock. */
  files: RunFile[];
  leftOut: PartStanding[];
  /** There is more to print, on another stock. */
  hasMore: boolean;
}

export interface PrintChoice {
  step?: PrintingStep;
  /** Only the parts on this stock. */
  stock?: string;
  /** Only what one press can print: all that goes as ZPL, or else the first stock, since a browser shows one dialog at a time. */
  isOnePress?: boolean;
  /** The files stay empty: they only say what printing them would record. */
  isRecordOnly?: boolean;
}

type RunPart = PlannedPart & { documentCheck: DocumentCheck };

/** Labels run on from one kind and one shipment to the next, so that a sheet of them is used up. */
function pagesOf(parts: RunPart[], job: Job): PageSource[] {
  const run = parts.filter(({ standing }) => standing.isLabels);
  const labels = run.flatMap(
    ({ output, kind, places, documentCheck }) =>
      kind
        ?.labels(documentCheck.spelledFor(output).document, documentCheck.job)
        .filter((_, i) => places?.has(i) ?? true) ?? [],
  );
  const press = run[0]?.kind?.press(job);
  const once: Job = { ...job, options: { ...job.options, copies: 1 } };
  const papers = parts
    .filter(({ standing }) => !standing.isLabels)
    .flatMap(({ output, standing, documentCheck }) =>
      Array<PageSource[]>(standing.count)
        .fill(drawingOf(output, documentCheck.spelledFor(output).document, once).pages)
        .flat(),
    );
  return [...(press ? labelPages(labels, press, job.options) : []), ...papers];
}

function refuseTooMany(parts: RunPart[]): void {
  const isSeveral = new Set(parts.map(({ documentCheck }) => documentCheck)).size > 1;
  const count = parts.reduce((total, { standing }) => total + standing.dueCount, 0);
  if (isSeveral && count > LIMITS.labelsInJob)
    throw new Refusal(
      `That is ${withCommas(count)} labels, and a job can hold ${withCommas(LIMITS.labelsInJob)}. Print fewer shipments at once.`,
    );
}

/** The chosen parts of some documents that are ready and have not been printed as they are now, by stock. */
export async function buildPrintRun(
  documentChecks: DocumentCheck[],
  { step, stock, isOnePress, isRecordOnly }: PrintChoice = {},
  onProgress?: (fraction: number) => void,
): Promise<PrintRun> {
  const [{ document, job }] = documentChecks as [DocumentCheck];
  const chosen = documentChecks
    .flatMap((documentCheck) => planPrint(documentCheck).map((part) => ({ ...part, documentCheck })))
    .filter(
      ({ standing }) =>
        standing.isChosen &&
        standing.step === (step ?? standing.step) &&
        standing.stock === (stock ?? standing.stock),
    );
  const isPaper = ([{ standing }]: [RunPart, ...RunPart[]]): boolean => standing.stock === LIST_PAPER.name;
  const jobs = groupedBy(
    chosen.filter(({ standing }) => standing.dueCount),
    ({ kind }) => jobKey(kind?.press(job) ?? { name: LIST_PAPER.name, format: 'pdf' }),
  ).sort((a, b) => Number(isPaper(a)) - Number(isPaper(b)));
  const direct = jobs.filter(([{ kind }]) => kind?.press(job).format === 'zpl');
  const taken = !isOnePress ? jobs : direct.length ? direct : jobs.slice(0, 1);

  const files: RunFile[] = [];
  const distinct = distinctNames();
  const stem =
    safeName(documentTitle(document)) +
    (documentChecks.length > 1 ? `-and-${documentChecks.length - 1}-more` : '');
  for (const parts of taken) {
    const outputs = [...new Set(parts.map(({ output }) => output))];
    const title = listed(outputs.map((output, i) => (i ? output.title.toLowerCase() : output.title)));
    const printedOf = documentChecks.map((own) =>
      recordsOf(
        parts.filter(({ documentCheck }) => documentCheck === own),
        own,
      ),
    );
    if (isRecordOnly) {
      files.push({ name: title, bytes: new Uint8Array(), printedOf });
      continue;
    }
    refuseTooMany(parts);
    const id = isPaper(parts) || outputs.length === 1 ? outputs.at(-1)?.id : 'labels';
    const drawing = { title: `${title} ${document.reference}`, pages: pagesOf(parts, job) };
    const { format = 'pdf', dpi, stock: roll } = parts[0].kind?.press(job) ?? {};
    const { extension, ...made } = await render(
      { kind: 'drawing', format, dpi, stockId: roll?.id, drawing },
      job,
      onProgress,
    );
    files.push({ name: distinct(`${stem}.${id}.${extension}`), title, ...made, printedOf });
  }
  const leftOut = chosen.map(({ standing }) => standing).filter(({ blocker }) => blocker);
  return { files, hasMore: taken.length < jobs.length, leftOut };
}
