import { formOf, type ContractDocument } from '../../model/document/record';
import { lastOf } from '../../model/history/state';
import { nextInvoiceNumber } from '../../model/identifiers/invoice-number';
import { withFinalComment } from '../../model/library/ordered-quantities';
import { usDate } from '../../model/values/dates';
import { hasInvoice } from '../../model/wawf/web-document';
import { usedInvoiceNumbers } from '../../store/outbox/outbox';
import type { Editor } from '../editor/editor.svelte';
import { takingNumber } from '../editor/numbering';
import { messages } from '../shell/messages.svelte';
import { today } from '../shell/settings.svelte';

/** Whether the shipment needs an invoice to be paid, even if the clerk chose a WAWF document without one. */
export const isBillable = (shipment: ContractDocument): boolean =>
  formOf(shipment) === 'DD250' && (hasInvoice(shipment) || hasInvoice({ ...shipment, wawfDocument: '' }));

/** Gives a shipment the next invoice number and today's date, where it has none. */
export const takeInvoiceNumber = (editor: Editor): Promise<void> =>
  takingNumber(editor.autosave, async () => {
    const used = await usedInvoiceNumbers();
    const { document: shipment } = editor;
    const invoiceNumber = shipment.invoiceNumber || nextInvoiceNumber(used, shipment.shipmentNumber);
    if (!invoiceNumber) return;
    editor.replace(
      withFinalComment({ ...shipment, invoiceNumber, invoiceDate: shipment.invoiceDate || today() }),
    );
    if (!shipment.invoiceDate) await editor.record({ kind: 'billed', date: today() });
  });

/** Moves on a date that Dockmark gave an invoice, and never one that was typed or imported. */
export async function redateInvoice(editor: Editor, day: string): Promise<void> {
  const { document: shipment, state } = editor;
  if (shipment.invoiceDate !== lastOf(state, 'billed')?.date || shipment.invoiceDate >= day) return;
  editor.amend((now) => (now.invoiceDate === shipment.invoiceDate ? { ...now, invoiceDate: day } : now));
  messages.say(
    `The invoice was dated ${usDate(shipment.invoiceDate)} and has not gone, so it is now dated today.`,
  );
  await editor.record({ kind: 'billed', date: day });
}
