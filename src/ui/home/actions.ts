import { namedAsCopy } from '../../model/document/copy-name';
import { duplicateOf } from '../../model/document/duplicate';
import type { ContractDocument } from '../../model/document/record';
import { titleFrom } from '../../model/document/title';
import type { FormType } from '../../model/fields/field';
import { companyOf } from '../../model/library/company';
import { contractKey } from '../../model/library/contracts';
import { withFinalFollowed } from '../../model/library/ordered-quantities';
import { addDocument, listDocuments } from '../../store/documents/documents';
import { digestsOn } from '../../store/documents/on-contract';
import { contractFor } from '../../store/library/contracts';
import { exclusively } from '../../store/lock';
import { newId } from '../../store/version-vector';
import { numberPath, numbered, proposedNumbers } from '../editor/numbering';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { settings } from '../shell/settings.svelte';

/** Stores a new document, with the company and the next number where it has none. Hold the lock on numbers. */
export async function storeNew(shipment: ContractDocument): Promise<string> {
  const { prime } = shipment.parties;
  const parties = { ...shipment.parties, prime: prime.code ? prime : companyOf(settings.current) };
  const key = contractKey(shipment);
  const next = await numbered({ ...shipment, parties });
  const document = withFinalFollowed(undefined, next, await digestsOn(key), await contractFor(key));
  const id = await addDocument(document);
  proposedNumbers.set(id, document[numberPath(document)]);
  return id;
}

export const create = (form: FormType = 'DD250'): void => route.go(`documents/${newId()}?new=${form}`);

export async function duplicate(shipment: ContractDocument): Promise<void> {
  await exclusively('numbers', async () => {
    const copy = await numbered(duplicateOf(shipment));
    const taken = (await listDocuments()).map(titleFrom);
    route.go(`documents/${await storeNew(namedAsCopy(copy, shipment, taken))}`);
  });
  messages.say('This is the copy. Numbers, dates, UIIs, packing and attachments were not copied.');
}
