import type { Change } from '../document/changes';
import { restoreDocument } from '../document/record';
import { storedText } from '../document/stored-text';
import { joined } from '../values/text';
import { termChanges } from './award-changes';
import type { Modification } from './award-record';
import type { Contract } from './contracts';

/** The modification whose changes are still to be made. Several take turns, in the order of their dates and numbers. */
export const openModification = ({ modifications = [] }: Contract): Modification | undefined =>
  modifications.find(({ before }) => before) ?? modifications.find(({ changes }) => !changes);

export const modificationName = ({ number }: Pick<Modification, 'number'>): string =>
  joined(['Modification', number]);

export const changesUnder = ({ before }: Modification, { terms }: Contract): Change[] =>
  before ? termChanges(restoreDocument(before), terms) : [];

export const withModificationChanged = (
  contract: Contract,
  fileId: string,
  changes: Partial<Modification>,
): Contract => ({
  ...contract,
  modifications: contract.modifications?.map((one) => (one.fileId === fileId ? { ...one, ...changes } : one)),
});

/** Call it before any change to the terms, so that the change counts under the open modification. */
export function withModificationBegun(contract: Contract): Contract {
  const open = openModification(contract);
  return open && !open.before
    ? withModificationChanged(contract, open.fileId, { before: storedText(contract.terms) })
    : contract;
}

export function withModificationMade(contract: Contract): Contract {
  const open = openModification(contract);
  return open
    ? withModificationChanged(contract, open.fileId, {
        before: undefined,
        changes: changesUnder(open, contract),
      })
    : contract;
}

/**
 * Adds modifications, skipping any that the contract already has from the same file or with the same number and date.
 */
export function withModifications(contract: Contract, added: Modification[] = []): Contract {
  const own = contract.modifications ?? [];
  const isKnown = ({ fileId, number, date }: Modification): boolean =>
    own.some((one) => one.fileId === fileId || (!!number && one.number === number && one.date === date));
  const fresh = added.filter((one) => !isKnown(one));
  if (!fresh.length) return contract;
  const turnOf = ({ date, number, fileId }: Modification): string => `${date || '9'} ${number} ${fileId}`;
  return { ...contract, modifications: [...own, ...fresh].sort((a, b) => (turnOf(a) < turnOf(b) ? -1 : 1)) };
}

/** What an order has beside its terms, each as a value with a name. */
const extrasOf = ({ shippedBefore, files = [], modifications = [] }: Contract): Map<string, string> =>
  new Map([
    ...Object.entries(shippedBefore).map(
      ([clin, quantity]) => [`Shipped earlier of line ${clin}`, quantity] as const,
    ),
    ...files
      .filter(({ id }) => !modifications.some(({ fileId }) => fileId === id))
      .map(({ title }) => [title, 'Kept'] as const),
    ...modifications.map((one) => [modificationName(one), one.changes ? 'Made' : 'To be made'] as const),
  ]);

export function orderChanges(before: Contract, after: Contract): Change[] {
  const were = extrasOf(before);
  const are = extrasOf(after);
  const extras = [...new Set([...were.keys(), ...are.keys()])].map((what) => ({
    what,
    before: were.get(what) ?? '',
    after: are.get(what) ?? '',
  }));
  return [
    ...termChanges(before.terms, after.terms),
    ...extras.filter((change) => change.before !== change.after),
  ];
}
