import type { ContractDocument } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import { withoutFinalZ } from '../../model/identifiers/shipment-number';
import { REFERENCE_METHODS, type Settings } from '../../model/settings';
import { fullShipmentNumber } from '../../model/shipping/shipment';
import { joined } from '../../model/values/text';

type Method = Settings['referenceMethod'];

/** The automatic reference numbers of the M12 specification. */
function automaticReference(document: ContractDocument, method: Method): string {
  const { contract, order, requisition, shipmentNumber } = document;
  const withShipment = (number: string): string => {
    const isFirst = /^.{3}0001Z?$/.test(shipmentNumber);
    return joined([number, (method.endsWith('S') || !isFirst) && fullShipmentNumber(document)], '-');
  };
  if (method.startsWith('REQN'))
    return requisition ? withShipment(requisition) : automaticReference(document, 'PIIDS');
  if (method.startsWith('PIID') && bareNumber(order).length === 13) return withShipment(bareNumber(order));
  return joined([contract || requisition, order, withoutFinalZ(shipmentNumber)].map(bareNumber), '-');
}

/** Whether an XREF is a reference, rather than a request for an automatic one. */
export const isOwnReference = (reference: string): boolean =>
  !['', 'AUTO', ...REFERENCE_METHODS].includes(reference.toUpperCase());

/** The reference that a document's XREF asks for. */
export function settledReference(document: ContractDocument, configured: Method): string {
  const asked = document.reference.toUpperCase();
  const method =
    asked === '' || asked === 'AUTO' ? configured : REFERENCE_METHODS.find((name) => name === asked);
  return method ? automaticReference(document, method) : document.reference;
}
