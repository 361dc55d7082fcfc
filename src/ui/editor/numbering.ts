import { formOf, type Shipment } from '../../model/document';
import { isShipping } from '../../model/fields/field';
import { nextShipmentNumber, nextTransferNumber } from '../../model/identifiers/shipment-number';
import { contractKey } from '../../model/library/contracts';
import { numberKey } from '../../model/requests/amounts';
import { carriedForward } from '../../model/requests/carry';
import type { Sibling } from '../../model/sibling';
import { exclusively } from '../../store/lock';
import { siblingsOn } from '../../store/siblings';
import { pause } from '../parts/turns';
import { settings } from '../shell/settings.svelte';

export function nextNumberFor(shipment: Shipment, siblings: Sibling[]): string | undefined {
  const form = formOf(shipment);
  if (!contractKey(shipment) || (form !== 'DD250' && form !== 'DD1149')) return undefined;
  const numbersOf = (kind: string): string[] =>
    siblings.filter((sibling) => sibling.form === kind).map(({ number }) => number);
  const prefix = settings.current.shipmentPrefix.toUpperCase();
  return form === 'DD250'
    ? nextShipmentNumber(numbersOf(form), prefix)
    : nextTransferNumber(numbersOf(form), numbersOf('DD250'), prefix);
}

export const numberPath = (document: Shipment): 'shipmentNumber' | ReturnType<typeof numberKey> =>
  isShipping(document.form) ? 'shipmentNumber' : numberKey(document);

/** A document that has no number, as the next on its contract. */
export const asNext = (document: Shipment, siblings: Sibling[]): Shipment =>
  isShipping(document.form)
    ? { ...document, shipmentNumber: nextNumberFor(document, siblings) ?? '' }
    : carriedForward(document, siblings);

const SAVE_POLL_MS = 20;

/** For an edit that reads a contract's numbers and takes the next. No other tab takes one until it is stored. */
export const takingNumber = (autosave: { state: string }, edit: () => Promise<void>): Promise<void> =>
  exclusively('numbers', async () => {
    await edit();
    while (autosave.state === 'saving') await pause(SAVE_POLL_MS);
  });

/** For a document that is not stored yet. Hold the lock on numbers until it is. */
export const numbered = async (document: Shipment): Promise<Shipment> =>
  asNext(document, await siblingsOn(contractKey(document)));

/** By document: the number that Dockmark chose during this visit. Unlike a typed or imported one, it follows a change of contract. */
export const proposedNumbers = new Map<string, string>();
