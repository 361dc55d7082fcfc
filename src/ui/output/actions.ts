import type { OutputFile } from '../../outputs/build';
import { takeControlNumber } from '../../store/counters';
import type { Editor } from '../editor/editor.svelte';
import { DEFAULT_OPTIONS } from '../../model/job';
import { download, print } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import type { Standing } from '../worker/inspect';

type Source = Pick<Editor, 'shipment' | 'options'>;

async function fileOf(editor: Source, { id, title, group }: Standing, asPdf = false): Promise<OutputFile> {
  const job = jobNow(
    id === 'packet' ? DEFAULT_OPTIONS : editor.options,
    group === 'WAWF' || id === 'packet' ? await takeControlNumber() : 0,
  );
  const settings = asPdf ? { ...job.settings, labelFormat: 'pdf' as const } : job.settings;
  return work.run(`Making the ${title}`, 'produce', {
    shipment: editor.shipment,
    job: { ...job, settings },
    outputId: id,
  });
}

const companionOf = ({ report }: Editor, { companion }: Standing): Standing | undefined =>
  report?.outputs.find(({ id }) => id === companion);

/** A list that a label refers to comes whole, whatever was chosen for the label. */
const forCompanion = ({ shipment }: Editor): Source => ({ shipment, options: DEFAULT_OPTIONS });

export async function downloadOutput(editor: Editor, output: Standing): Promise<void> {
  const companion = companionOf(editor, output);
  download(await fileOf(editor, output));
  if (companion) download(await fileOf(forCompanion(editor), companion));
}

export async function printOutput(editor: Editor, output: Standing): Promise<void> {
  const companion = companionOf(editor, output);
  print(await fileOf(editor, output, true));
  if (!companion) return;
  // It goes to another printer, so it is a print job of its own.
  const run = async (): Promise<void> => print(await fileOf(forCompanion(editor), companion, true));
  messages.ask(
    'A label says that a list is inside. Print it on Letter paper: one copy for inside the box, and one for outside.',
    { label: 'Print the list', run },
  );
}
