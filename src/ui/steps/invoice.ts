import { formOf, type Shipment } from '../../model/document';
import { nextInvoiceNumber } from '../../model/identifiers/invoice-number';
import { linesTotal } from '../../model/shipment';
import { usedInvoiceNumbers } from '../../store/invoice-numbers';
import type { Editor } from '../editor/editor.svelte';
import { takingNumber } from '../editor/numbering';
import { today } from '../shell/settings.svelte';

export const isPriced = (shipment: Shipment): boolean =>
  formOf(shipment) === 'DD250' && !!linesTotal(shipment.lines)?.gt(0);

/** Gives a shipment the next invoice number and today's date, where it has none. */
export const takeInvoiceNumber = (editor: Editor): Promise<void> =>
  takingNumber(editor.autosave, async () => {
    const used = await usedInvoiceNumbers();
    const { shipment } = editor;
    const invoiceNumber = shipment.invoiceNumber || nextInvoiceNumber(used, shipment.shipmentNumber);
    if (invoiceNumber)
      editor.replace({ ...shipment, invoiceNumber, invoiceDate: shipment.invoiceDate || today() });
  });
