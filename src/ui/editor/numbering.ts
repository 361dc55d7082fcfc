import { formOf, type Shipment } from '../../model/document';
import { nextShipmentNumber } from '../../model/identifiers/shipment-number';
import { contractKey } from '../../model/library/contracts';
import type { Sibling } from '../../model/sibling';
import { documentsOn } from '../../store/documents';
import { settings } from '../shell/settings.svelte';

export function nextNumberFor(shipment: Shipment, siblings: Sibling[]): string | undefined {
  const form = formOf(shipment);
  if (!contractKey(shipment) || (form !== 'DD250' && form !== 'DD1149')) return undefined;
  const used = siblings
    .filter((sibling) => sibling.form === form)
    .map(({ shipmentNumber }) => shipmentNumber);
  return nextShipmentNumber(used, settings.current.shipmentPrefix.toUpperCase());
}

/** A document that is not stored yet, with the next shipment number on its contract. */
export const numbered = async (shipment: Shipment): Promise<Shipment> => ({
  ...shipment,
  shipmentNumber: nextNumberFor(shipment, await documentsOn(contractKey(shipment))) ?? '',
});
