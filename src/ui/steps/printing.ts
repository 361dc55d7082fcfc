import { storedText } from '../../model/document/stored-text';
import type { HistoryEvent } from '../../model/history/event';
import { stepOfPart, type PrintingStep } from '../../model/history/printing';
import { DEFAULT_OPTIONS, type Job } from '../../model/job';
import { hasBoxes } from '../../model/shipping/shipment';
import type { PrintChoice } from '../../outputs/steps/print-run';
import { loadState } from '../../store/history';
import type { Editor } from '../editor/editor.svelte';
import { printFiles, type Printouts } from '../print/print';
import { markPrinted, printoutOf, recordPrinting } from '../print/record';
import { download } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { onContract, shopJob } from './shop.svelte';
import { leftOutSentence } from './wording';

/** One press of a step's button, for one document or for several. */
export interface PrintOrder extends Pick<PrintChoice, 'step' | 'stock'> {
  editors: Editor[];
  /** Also prints what has been printed already and has not changed. */
  isAgain?: boolean;
}

/** Where the question about a printing shows. */
export const placeOfPress = ({ editors, step }: PrintOrder): string =>
  `${editors.map(({ id }) => id)} ${step}`;

async function filesFor(
  press: PrintOrder,
  choice: PrintChoice,
  suited = (job: Job): Job => job,
): Promise<Printouts> {
  const { editors, step, stock, isAgain } = press;
  const documents = [];
  for (const editor of editors) {
    const { document: shipment, options, related } = editor;
    const { copies, firstPosition, perPage } = options;
    const printed = isAgain ? undefined : (await loadState(editor.id)).printed;
    const job = onContract(shopJob({ ...DEFAULT_OPTIONS, copies, firstPosition, perPage, printed }), editor);
    documents.push({ document: storedText(shipment), job: suited(job), known: related.checker()(shipment) });
  }
  const { files, leftOut, hasMore } = await work.run('Making the pages', 'printRun', {
    documents,
    step,
    stock,
    ...choice,
  });
  if (leftOut.length) messages.say(leftOutSentence(leftOut));
  const ids = editors.map(({ id }) => id);
  return {
    files: files.map((file) => printoutOf(file, ids, file.printedOf)),
    next: hasMore && !isAgain ? () => printStep(press) : undefined,
  };
}

export const printStep = (press: PrintOrder): Promise<void> =>
  printFiles((suited) => filesFor(press, { isOnePress: true }, suited), placeOfPress(press));

/** With nothing left to print, it is all downloaded again. */
export async function downloadStep(press: PrintOrder): Promise<void> {
  const { files } = await filesFor(press, {});
  (files.length ? files : (await filesFor({ ...press, isAgain: true }, {})).files).forEach(download);
}

/** For a shop that prints from downloaded files. */
export async function markStepPrinted(press: PrintOrder): Promise<void> {
  await markPrinted((await filesFor(press, { isRecordOnly: true })).files, '');
}

export async function markShipped({ editors }: PrintOrder): Promise<void> {
  for (const { id, document: shipment } of editors)
    if (hasBoxes(shipment)) await recordPrinting({ id, parts: {}, day: today() }, true);
}

export const eventsOfStep = ({ state }: Editor, step: PrintingStep): HistoryEvent[] =>
  state.events.filter(({ kind, parts = {} }) =>
    kind === 'shipped' ? step === 'ship' : Object.keys(parts).some((id) => stepOfPart(id) === step),
  );
