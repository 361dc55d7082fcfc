import type { DocumentDigest } from '../document/digest';
import { formOf, type ContractDocument } from '../document/record';
import { isShipping } from '../fields/field';
import { nextShipmentNumber, nextTransferNumber } from '../identifiers/shipment-number';
import { numberKey } from '../requests/amounts';
import { carriedForward } from '../requests/carry-forward';
import type { Settings } from '../settings';
import { contractKey } from './contracts';

type Prefixed = Pick<Settings, 'shipmentPrefix'>;

export function nextNumberFor(
  document: ContractDocument,
  otherDocuments: DocumentDigest[],
  { shipmentPrefix }: Prefixed,
): string | undefined {
  const form = formOf(document);
  if (!contractKey(document) || (form !== 'DD250' && form !== 'DD1149')) return undefined;
  const numbersOf = (kind: string): string[] =>
    otherDocuments.filter((digest) => digest.form === kind).map(({ number }) => number);
  const prefix = shipmentPrefix.toUpperCase();
  return form === 'DD250'
    ? nextShipmentNumber(numbersOf(form), prefix)
    : nextTransferNumber(numbersOf(form), numbersOf('DD250'), prefix);
}

export const numberPath = (document: ContractDocument): 'shipmentNumber' | ReturnType<typeof numberKey> =>
  isShipping(document.form) ? 'shipmentNumber' : numberKey(document);

/** A document that has no number, as the next on its contract. */
export const asNext = (
  document: ContractDocument,
  otherDocuments: DocumentDigest[],
  settings: Prefixed,
): ContractDocument =>
  isShipping(document.form)
    ? { ...document, shipmentNumber: nextNumberFor(document, otherDocuments, settings) ?? '' }
    : carriedForward(document, otherDocuments);
