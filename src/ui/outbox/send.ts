import type { ContractDocument } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import type { Job } from '../../model/job';
import { documentTitle } from '../../model/filing/title';
import { counted } from '../../model/values/text';
import type { OutputFile } from '../../outputs/build';
import { attachedFiles } from '../../store/attachments';
import { exclusively } from '../../store/lock';
import { exportsOf, recordExport, standingExport } from '../../store/outbox/outbox';
import { download } from '../shell/files';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { writeToFolder } from './folder';
import { withOwnNames } from './attachment-naming';

export interface Source {
  id: string;
  document: ContractDocument;
  /** The document's exports when the clerk chose to send it. An original is refused if another has gone since. */
  knownExports?: string[];
  /** Gives the document itself the names under which its attachments go. */
  onrename?: (attachments: ContractDocument['attachments']) => unknown;
}

export const exportIdsOf = async (documentId: string): Promise<string[]> =>
  (await exportsOf(documentId)).map(({ id }) => id);

/** Runs an export while no other tab runs one, with attachment names that no other file has. */
export const exporting = (
  sources: Source[],
  folder: FileSystemDirectoryHandle | undefined,
  run: (named: Source[]) => Promise<void>,
): Promise<void> =>
  exclusively('exports', async () => {
    const rows = await withOwnNames(sources, folder);
    const named = [] as Source[];
    const changes = [] as string[];
    for (const [i, source] of sources.entries()) {
      const before = source.document.attachments;
      const attachments = rows[i] ?? before;
      const renamed = attachments.flatMap(({ name }, row) =>
        name === before[row]?.name ? [] : `${before[row]?.name} is named ${name}`,
      );
      if (renamed.length) await source.onrename?.(attachments);
      changes.push(...renamed);
      named.push({ ...source, document: { ...source.document, attachments } });
    }
    const earlier = messages.current;
    await run(named);
    if (!changes.length) return;
    const said = messages.current === earlier ? undefined : messages.current;
    const more = changes.length > 1 ? `, and ${changes.length - 1} more likewise` : '';
    messages.ask(
      `${said?.text ?? ''} Attachment ${changes[0]}${more}, since another file has its name.`.trim(),
      said?.action,
    );
  });

async function refuseSecondOriginal(sources: Source[], outputId: string, isTest: boolean): Promise<void> {
  for (const { id, document, knownExports = [] } of sources) {
    const entry = (await standingExport(id, outputId, isTest))?.entry;
    if (entry && !knownExports.includes(entry.id))
      throw new Refusal(
        `${documentTitle(document) || 'This document'} has just been exported as ${entry.title}, perhaps in another tab. WAWF refuses a second original, so none was made. The first is in the outbox.`,
      );
  }
}

/** Keeps a WAWF file in the outbox, and returns the attachments that go with it. Nothing is kept if one is missing. Hold the lock on exports. */
export async function record(
  file: OutputFile,
  sources: Source[],
  { settings, options }: Job,
): Promise<OutputFile[]> {
  const documents = sources.map(({ document }) => document);
  const attachments = await attachedFiles(documents.flatMap((document) => document.attachments));
  const { name, bytes, outputId = '', title = '', isDraft } = file;
  const isTest = name.endsWith('.edi') && !settings.production;
  if (options.purpose === 'original') await refuseSecondOriginal(sources, outputId, isTest);
  await recordExport(
    {
      ...{ name, outputId, title },
      purpose: isDraft && options.purpose === 'original' ? 'draft' : options.purpose,
      isTest,
      documentIds: sources.map(({ id }) => id),
    },
    { bytes, shipments: documents },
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
  const name =
    folder &&
    (await writeToFolder(folder, file, attachments).catch((cause) =>
      cause instanceof Refusal ? Promise.reject(cause) : undefined,
    ));
  if (name) return messages.say(`Wrote ${name}${beside} to the folder ${folder.name}.`, action);
  [...attachments, file].forEach(download);
  messages.say(
    `${folder ? `The folder ${folder.name} could not be written to. ` : ''}Downloaded ${file.name}${beside}.`,
    action,
  );
}
