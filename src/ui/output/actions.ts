import type { OutputFile } from '../../outputs/build';
import { takeControlNumber } from '../../store/counters';
import type { Editor } from '../editor/editor.svelte';
import { download, printPdf } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { Standing } from '../worker/inspect';

async function fileOf(editor: Editor, { id, title, group }: Standing, asPdf = false): Promise<OutputFile> {
  const job = jobNow(editor.options, group === 'WAWF' ? await takeControlNumber() : 0);
  const settings = asPdf ? { ...job.settings, labelFormat: 'pdf' as const } : job.settings;
  return work.run(`Making the ${title}`, 'produce', {
    shipment: editor.shipment,
    job: { ...job, settings },
    outputId: id,
  });
}

export async function downloadOutput(editor: Editor, output: Standing): Promise<void> {
  download(await fileOf(editor, output));
}

export async function printOutput(editor: Editor, output: Standing): Promise<void> {
  const file = await fileOf(editor, output, true);
  if (printPdf(file)) return;
  download(file);
  messages.say('This browser cannot print a PDF itself, so it was downloaded. Print it at actual size.');
}
