import { Refusal } from '../../model/finding';
import { counted, joined } from '../../model/values/text';
import { BACKUP_EXTENSION } from '../../store/backup/contents';
import { saveLastBackup } from '../../store/preferences';
import { downloadBlob } from '../shell/files';
import { messages, plainCause } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { Cancelled } from '../worker/client';
import { currentBackup, fitsWorker, writeFile, writeOnPage } from './make';

const TITLE = 'Making the backup';

const nameFor = (ids?: string[]): string =>
  `dockmark-${ids ? 'documents' : 'backup'}-${today()}${BACKUP_EXTENSION}`;

const adviceFor = (ids?: string[]): string =>
  ids ? 'Drop it on Dockmark on the other computer.' : 'Keep it somewhere other than this computer.';

async function make(ids?: string[]): Promise<{ contents: Blob; holds: string; record(): Promise<unknown> }> {
  const backup = await currentBackup(ids);
  const { createdAt } = backup;
  return {
    contents: await (fitsWorker(backup)
      ? work.run(TITLE, 'writeBackup', backup)
      : work.here(TITLE, (onProgress) => writeOnPage(backup, onProgress))),
    holds: joined(
      [
        counted(backup.rows.documents.length, 'document'),
        backup.rows.contracts.length > 0 && counted(backup.rows.contracts.length, 'order'),
      ],
      ' and ',
    ),
    // The backup is good even if a full disk has no room for its date.
    record: async () => ids || saveLastBackup(createdAt).catch(() => undefined),
  };
}

/** A page is not told whether a download arrived, so it counts as a backup only on the user's word. */
async function downloadBackup(ids?: string[]): Promise<void> {
  const name = nameFor(ids);
  const { contents, holds, record } = await make(ids);
  downloadBlob(name, contents);
  const text = `Sent ${name}, with ${holds}, to the browser's downloads. Check that it arrived. ${adviceFor(ids)}`;
  if (ids) messages.say(text);
  else messages.ask(text, { label: 'I have the file', run: record });
}

async function writeChosen(file: FileSystemFileHandle, ids?: string[]): Promise<void> {
  try {
    const { contents, holds, record } = await make(ids);
    await work.here(`Saving ${file.name}`, () => writeFile(file, contents));
    await record();
    messages.say(`Saved ${file.name}, with ${holds}. ${adviceFor(ids)}`);
  } catch (cause) {
    // Choosing the file made an empty one, which would pass for a backup.
    await file
      .getFile()
      .then(({ size }) => (size ? undefined : file.remove?.()))
      .catch(() => undefined);
    throw cause instanceof Cancelled
      ? cause
      : new Refusal(`${file.name} was not saved. ${plainCause(cause)}`);
  }
}

export async function saveBackup(ids?: string[]): Promise<void> {
  let file: FileSystemFileHandle | undefined;
  try {
    file = await window.showSaveFilePicker?.({ id: 'backup', suggestedName: nameFor(ids) });
  } catch (cause) {
    // A policy that forbids the dialog looks the same as Cancel.
    if ((cause as DOMException).name === 'AbortError')
      return messages.say('No file was saved.', {
        label: 'Download it instead',
        run: () => downloadBackup(ids),
      });
  }
  return file ? writeChosen(file, ids) : downloadBackup(ids);
}
