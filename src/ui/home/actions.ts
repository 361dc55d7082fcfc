import { counted } from '../../model/text';
import { setTrashed } from '../../store/documents';
import type { Summary } from '../../store/summary';
import { messages } from '../shell/messages.svelte';

export async function trash(summaries: Summary[]): Promise<void> {
  const ids = summaries.map(({ id }) => id);
  await setTrashed(ids, true);
  const subject =
    ids.length > 1
      ? `${counted(ids.length, 'document')} are`
      : `${summaries[0]?.reference || 'The document'} is`;
  messages.say(`${subject} in the trash.`, { label: 'Undo', run: () => setTrashed(ids, false) });
}
