import { DEFAULT_OPTIONS, asPdf } from '../../model/job';
import { storedText } from '../../model/document/stored-text';
import type { PrintChoice } from '../../outputs/steps/print';
import { recordPrinted } from '../../store/documents/printed';
import type { Editor } from '../editor/editor.svelte';
import { download, print } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { work } from '../shell/work.svelte';
import { onContract, shopJob } from './shop.svelte';
import { leftOutSentence } from './wording';

interface Order extends Pick<PrintChoice, 'stock'> {
  isDownload?: boolean;
  /** What need not be printed again, unless there is nothing else. */
  printed?: Record<string, string>;
}

/** A browser shows one print dialog at a time, so Print takes one stock. Files can all come at once. */
export async function printForBoxes(editor: Editor, { isDownload, printed, stock }: Order): Promise<void> {
  const { document: shipment, options, related } = editor;
  const { copies, firstPosition, perPage } = options;
  const job = onContract(shopJob({ ...DEFAULT_OPTIONS, copies, firstPosition, perPage, printed }), editor);
  const { files, leftOut } = await work.run('Making the pages', 'printRun', {
    shipment: storedText(shipment),
    job: isDownload ? job : asPdf(job),
    known: related.checker()(shipment),
    isOneJob: !isDownload && navigator.pdfViewerEnabled,
    stock,
  });
  if (!files.length && printed) return printForBoxes(editor, { isDownload, stock });
  for (const file of files) {
    (isDownload ? download : print)(file);
    await recordPrinted(editor.id, file.printed);
  }
  if (leftOut.length) messages.say(leftOutSentence(leftOut));
}
