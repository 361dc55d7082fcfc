import { counted } from '../../model/values/text';
import { setPaid, type Invoice } from '../../store/outbox/payments';
import { messages } from '../shell/messages.svelte';

export async function markPaid(invoices: Invoice[], isPaid: boolean, name?: string): Promise<void> {
  const undo = await setPaid(invoices, isPaid);
  const subject = `${name ?? counted(invoices.length, 'invoice')} ${invoices.length === 1 ? 'is' : 'are'}`;
  messages.say(`${subject} marked ${isPaid ? 'paid' : 'not paid'}.`, { label: 'Undo', run: undo });
}
