import { storedText } from '../../model/document/stored-text';
import { DEFAULT_OPTIONS, type Job } from '../../model/job';
import type { PrintChoice } from '../../outputs/steps/print';
import { loadPrinted } from '../../store/documents/printed';
import { Editor } from '../editor/editor.svelte';
import { downloadFiles, printFiles, type Printouts } from '../print/print';
import { printoutOf } from '../print/record';
import { messages } from '../shell/messages.svelte';
import { work } from '../shell/work.svelte';
import { onContract, shopJob } from './shop.svelte';
import { leftOutSentence } from './wording';

interface Order extends Pick<PrintChoice, 'stock'> {
  isDownload?: boolean;
  /** Leaves out what is printed as it stands, unless there is nothing else. */
  isDueOnly?: boolean;
}

async function filesFor(editor: Editor, order: Order, suited: (job: Job) => Job): Promise<Printouts> {
  const { document: shipment, options, related } = editor;
  const { copies, firstPosition, perPage } = options;
  const printed = order.isDueOnly ? (await loadPrinted(editor.id))?.parts : undefined;
  const job = onContract(shopJob({ ...DEFAULT_OPTIONS, copies, firstPosition, perPage, printed }), editor);
  const { files, leftOut, hasMore } = await work.run('Making the pages', 'printRun', {
    shipment: storedText(shipment),
    job: suited(job),
    known: related.checker()(shipment),
    isOnePress: !order.isDownload,
    stock: order.stock,
  });
  if (!files.length && printed) return filesFor(editor, { ...order, isDueOnly: false }, suited);
  if (leftOut.length) messages.say(leftOutSentence(leftOut));
  return {
    files: files.map((file) => printoutOf(file, [editor.id])),
    next: hasMore && order.isDueOnly ? () => printForBoxes(editor, order) : undefined,
  };
}

export async function printForBoxes(editor: Editor, order: Order): Promise<void> {
  if (order.isDownload) return downloadFiles((await filesFor(editor, order, (job) => job)).files, editor.id);
  await printFiles((suited) => filesFor(editor, order, suited), editor.id);
}
