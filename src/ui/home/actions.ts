import type { Shipment } from '../../model/document';
import { blankDocument } from '../../model/requests/screens';
import { duplicateOf } from '../../model/duplicate';
import type { FormType } from '../../model/fields/field';
import { companyOf } from '../../model/library/company';
import { numberPath, numbered, proposedNumbers } from '../editor/numbering';
import { route } from '../shell/route.svelte';
import { settings } from '../shell/settings.svelte';
import { addDocument } from '../../store/documents';
import { exclusively } from '../../store/lock';
import { messages } from '../shell/messages.svelte';

/** Stores a new document, with the company and the next number where it has none. Hold the lock on numbers. */
export async function storeNew(shipment: Shipment): Promise<string> {
  const { prime } = shipment.parties;
  const parties = { ...shipment.parties, prime: prime.code ? prime : companyOf(settings.current) };
  const document = await numbered({ ...shipment, parties });
  const id = await addDocument(document);
  proposedNumbers.set(id, document[numberPath(document)]);
  return id;
}

export const start = (shipment: Shipment): Promise<void> =>
  exclusively('numbers', async () => route.go(`documents/${await storeNew(shipment)}`));

export const create = (form: FormType = 'DD250'): Promise<void> => start(blankDocument(form));

export async function duplicate(shipment: Shipment): Promise<void> {
  await start(duplicateOf(shipment));
  messages.say('This is the copy. Numbers, dates, UIIs, packing and attachments were not copied.');
}
