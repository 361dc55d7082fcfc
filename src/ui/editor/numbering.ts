import { formOf, type ContractDocument } from '../../model/document/record';
import { isShipping } from '../../model/fields/field';
import { nextShipmentNumber, nextTransferNumber } from '../../model/identifiers/shipment-number';
import { contractKey } from '../../model/library/contracts';
import { numberKey } from '../../model/requests/amounts';
import { carriedForward } from '../../model/requests/carry-forward';
import type { DocumentDigest } from '../../model/document/digest';
import { exclusively } from '../../store/lock';
import { digestsOn } from '../../store/documents/on-contract';
import { pause } from '../parts/waiting';
import { settings } from '../shell/settings.svelte';

export function nextNumberFor(
  shipment: ContractDocument,
  otherDocuments: DocumentDigest[],
): string | undefined {
  const form = formOf(shipment);
  if (!contractKey(shipment) || (form !== 'DD250' && form !== 'DD1149')) return undefined;
  const numbersOf = (kind: string): string[] =>
    otherDocuments.filter((digest) => digest.form === kind).map(({ number }) => number);
  const prefix = settings.current.shipmentPrefix.toUpperCase();
  return form === 'DD250'
    ? nextShipmentNumber(numbersOf(form), prefix)
    : nextTransferNumber(numbersOf(form), numbersOf('DD250'), prefix);
}

export const numberPath = (document: ContractDocument): 'shipmentNumber' | ReturnType<typeof numberKey> =>
  isShipping(document.form) ? 'shipmentNumber' : numberKey(document);

/** A document that has no number, as the next on its contract. */
export const asNext = (document: ContractDocument, otherDocuments: DocumentDigest[]): ContractDocument =>
  isShipping(document.form)
    ? { ...document, shipmentNumber: nextNumberFor(document, otherDocuments) ?? '' }
    : carriedForward(document, otherDocuments);

const SAVE_POLL_MS = 20;

/** For an edit that reads a contract's numbers and takes the next. No other tab takes one until it is stored. */
export const takingNumber = (autosave: { state: string }, edit: () => Promise<void>): Promise<void> =>
  exclusively('numbers', async () => {
    await edit();
    while (autosave.state === 'saving') await pause(SAVE_POLL_MS);
  });

/** For a document that is not stored yet. Hold the lock on numbers until it is. */
export const numbered = async (document: ContractDocument): Promise<ContractDocument> =>
  asNext(document, await digestsOn(contractKey(document)));

/** By document: the number that Dockmark chose during this visit. Unlike a typed or imported one, it follows a change of contract. */
export const proposedNumbers = new Map<string, string>();
