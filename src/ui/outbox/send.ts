import type { Shipment } from '../../model/document';
import type { Job } from '../../model/job';
import { counted } from '../../model/text';
import type { OutputFile } from '../../outputs/build';
import { attachedFiles } from '../../store/attachments';
import { recordExport } from '../../store/outbox';
import { download } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { writeToFolder } from './folder';

export interface Source {
  id: string;
  shipment: Shipment;
}

/** Keeps a WAWF file in the outbox, and returns the attachments that go with it. Nothing is kept if one is missing. */
export async function record(
  file: OutputFile,
  sources: Source[],
  { settings, options }: Job,
): Promise<OutputFile[]> {
  const shipments = sources.map(({ shipment }) => shipment);
  const attachments = await attachedFiles(shipments.flatMap((shipment) => shipment.attachments));
  const { name, bytes, outputId = '', title = '', isDraft } = file;
  await recordExport(
    {
      ...{ name, outputId, title },
      purpose: isDraft && options.purpose === 'original' ? 'draft' : options.purpose,
      isTest: name.endsWith('.edi') && !settings.production,
      documentIds: sources.map(({ id }) => id),
    },
    { bytes, shipments },
  );
  return attachments;
}

/** Writes a WAWF file and its attachments to the folder, or downloads them. */
export async function deliver(
  file: OutputFile,
  attachments: OutputFile[],
  folder: FileSystemDirectoryHandle | undefined,
): Promise<void> {
  const beside = attachments.length ? ` and ${counted(attachments.length, 'attachment')}` : '';
  const action = route.path[0] === 'outbox' ? undefined : { label: 'Outbox', run: () => route.go('outbox') };
  const name = folder && (await writeToFolder(folder, file, attachments).catch(() => undefined));
  if (name) return messages.say(`Wrote ${name}${beside} to the folder ${folder.name}.`, action);
  [...attachments, file].forEach(download);
  messages.say(
    `${folder ? `The folder ${folder.name} could not be written to. ` : ''}Downloaded ${file.name}${beside}.`,
    action,
  );
}
