import { formOf, type ContractDocument } from '../../model/document/record';
import { nextInvoiceNumber } from '../../model/identifiers/invoice-number';
import { hasInvoice } from '../../model/wawf/web-document';
import { usedInvoiceNumbers } from '../../store/outbox/invoice-numbers';
import type { Editor } from '../editor/editor.svelte';
import { takingNumber } from '../editor/numbering';
import { today } from '../shell/settings.svelte';

/** It takes an invoice to be paid, even if the clerk has chosen a document without one. */
export const isBillable = (shipment: ContractDocument): boolean =>
  formOf(shipment) === 'DD250' && (hasInvoice(shipment) || hasInvoice({ ...shipment, wawfDocument: '' }));

/** Gives a shipment the next invoice number and today's date, where it has none. */
export const takeInvoiceNumber = (editor: Editor): Promise<void> =>
  takingNumber(editor.autosave, async () => {
    const used = await usedInvoiceNumbers();
    const { document: shipment } = editor;
    const invoiceNumber = shipment.invoiceNumber || nextInvoiceNumber(used, shipment.shipmentNumber);
    if (invoiceNumber)
      editor.replace({ ...shipment, invoiceNumber, invoiceDate: shipment.invoiceDate || today() });
  });
