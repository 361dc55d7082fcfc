import { counted } from '../../model/values/text';
import { setPaid } from '../../store/history';
import { messages } from '../shell/messages.svelte';

export async function markPaid(documentIds: string[], isPaid: boolean, name?: string): Promise<void> {
  const changed = await setPaid(documentIds, isPaid);
  const subject = `${name ?? counted(changed.length, 'invoice')} ${changed.length === 1 ? 'is' : 'are'}`;
  if (changed.length)
    messages.say(`${subject} marked ${isPaid ? 'paid' : 'not paid'}.`, {
      label: 'Undo',
      run: () => setPaid(changed, !isPaid),
    });
}
