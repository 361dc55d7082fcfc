import type { ContractDocument } from '../../model/document/record';
import { contractKey } from '../../model/library/contracts';
import { asNext } from '../../model/library/numbering';
import { digestsOn } from '../../store/documents/on-contract';
import { exclusively } from '../../store/lock';
import { pause } from '../parts/waiting';
import { settings } from '../shell/settings.svelte';

const SAVE_POLL_MS = 20;

/** For an edit that reads a contract's numbers and takes the next. No other tab takes one until it is stored. */
export const takingNumber = (autosave: { state: string }, edit: () => Promise<void>): Promise<void> =>
  exclusively('numbers', async () => {
    await edit();
    while (autosave.state === 'saving') await pause(SAVE_POLL_MS);
  });

/** For a document that is not stored yet. Hold the lock on numbers until it is. */
export const numbered = async (document: ContractDocument): Promise<ContractDocument> =>
  asNext(document, await digestsOn(contractKey(document)), settings.current);

/** By document: the number that Dockmark chose during this visit. Unlike a typed or imported one, it follows a change of contract. */
export const proposedNumbers = new Map<string, string>();
