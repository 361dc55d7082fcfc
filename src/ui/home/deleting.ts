import { byDocument } from '../../model/history/event';
import { stateOf } from '../../model/history/state';
import { counted } from '../../model/values/text';
import { eraseUnusedAttachments } from '../../store/attachments';
import { eraseDocuments, setTrashed } from '../../store/documents/documents';
import { unsavedEdits } from '../../store/documents/journal';
import type { Summary } from '../../store/documents/summary';
import { loadEvents, noteErasures } from '../../store/history';
import { versionKey } from '../../store/library/contents';
import { eraseContracts } from '../../store/library/contracts';
import { dropUnsaved } from '../../store/unsaved-texts';
import { isDiskFull, messages } from '../shell/messages.svelte';
import { recoverAllEdits } from '../shell/recovery';

/** Deletes before it writes, since a browser allows deleting on a full disk. Unsaved edits get the freed room first. */
export async function erase(ids: string[], orderIds: string[] = []): Promise<void> {
  await eraseContracts(orderIds);
  await eraseDocuments(ids);
  for (const { key } of unsavedEdits(ids)) dropUnsaved(key);
  await recoverAllEdits();
  await eraseUnusedAttachments();
  await recoverAllEdits();
  await noteErasures([...ids, ...orderIds.map((id) => versionKey('contracts', id))]).catch(
    (cause) => isDiskFull(cause) || Promise.reject(cause),
  );
}

export async function trash(summaries: Summary[], isSure = false): Promise<void> {
  const ids = summaries.map(({ id }) => id);
  const isOne = ids.length === 1;
  const subject = isOne ? summaries[0]?.reference || 'The document' : counted(ids.length, 'document');
  const histories = isSure ? [] : [...byDocument(await loadEvents(ids)).values()];
  const sentCount = histories.filter((events) => stateOf(events).isLocked).length;
  if (sentCount)
    return messages.ask(
      `WAWF has ${isOne ? subject : `${sentCount} of these`}. Deleting voids nothing there, and here the goods will count as neither shipped nor billed.`,
      { label: 'Delete anyway', run: () => trash(summaries, true) },
    );
  try {
    await setTrashed(ids, true);
  } catch (cause) {
    if (!isDiskFull(cause)) throw cause;
    return messages.ask(
      `${subject} cannot go to the trash, because the disk is full. Deleting for good makes room, and only a backup can undo it.`,
      { label: 'Delete for good', run: () => erase(ids) },
    );
  }
  messages.say(`${subject} ${isOne ? 'is' : 'are'} in the trash.`, {
    label: 'Undo',
    run: () => setTrashed(ids, false),
  });
}
