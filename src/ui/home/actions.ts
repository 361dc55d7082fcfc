import type { ContractDocument } from '../../model/document/record';
import type { FormType } from '../../model/fields/field';
import { duplicateOf, namedAsCopy } from '../../model/filing/duplicate';
import { titleFrom } from '../../model/filing/title';
import { companyOf } from '../../model/library/addresses';
import { contractKey } from '../../model/library/contracts';
import { numberPath } from '../../model/library/numbering';
import { withFinalFollowed } from '../../model/library/ordered-quantities';
import { addDocument, listDocuments } from '../../store/documents/documents';
import { digestsOn } from '../../store/documents/on-contract';
import { contractFor } from '../../store/library/contracts';
import { exclusively } from '../../store/lock';
import { newId } from '../../store/version-vector';
import { numbered, proposedNumbers } from '../editor/numbering';
import { messages } from '../shell/messages.svelte';
import { route } from '../shell/route.svelte';
import { settings } from '../shell/settings.svelte';

/** Stores a new document, with the company and the next number where it has none. Hold the lock on numbers. */
export async function storeNew(started: ContractDocument): Promise<string> {
  const { prime } = started.parties;
  const parties = { ...started.parties, prime: prime.code ? prime : companyOf(settings.current) };
  const key = contractKey(started);
  const next = await numbered({ ...started, parties });
  const document = withFinalFollowed(undefined, next, await digestsOn(key), await contractFor(key));
  const id = await addDocument(document);
  proposedNumbers.set(id, document[numberPath(document)]);
  return id;
}

export const create = (form: FormType = 'DD250'): void => route.go(`documents/${newId()}?new=${form}`);

export async function duplicate(document: ContractDocument): Promise<void> {
  await exclusively('numbers', async () => {
    const copy = await numbered(duplicateOf(document));
    const taken = (await listDocuments()).map(titleFrom);
    route.go(`documents/${await storeNew(namedAsCopy(copy, document, taken))}`);
  });
  messages.say('This is the copy. Numbers, dates, UIIs, packing and attachments were not copied.');
}
