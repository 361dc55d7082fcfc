import { newDocument, type ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { contractKey, learnedTerms, restoreContract, type Contract } from '../../model/library/contracts';
import { withOrdered } from '../../model/library/ordered-quantities';
import { chunked } from '../../model/values/text';
import { db, inTransaction, type ContractRow } from '../database';
import { newId } from '../version-vector';
import { keepVersion } from '../versions';
import { CONTENTS, versionKey } from './contents';
import { isInUse, putVersions, setRemoved } from './filing';

/** By their numbers, without those in the trash. */
export const listContracts = async (): Promise<Contract[]> =>
  (await db.contracts.orderBy('key').toArray()).filter(isInUse).map(restoreContract);

const CONTRACTS_AT_A_TIME = 250;

/** With those in the trash. Reading thousands takes a while, so the page gets a turn between them. */
export async function listAllContracts(): Promise<Contract[]> {
  const contracts: Contract[] = [];
  for (const rows of chunked(await db.contracts.toArray(), CONTRACTS_AT_A_TIME)) {
    if (contracts.length) await new Promise((resolve) => setTimeout(resolve));
    contracts.push(...rows.map(restoreContract));
  }
  return contracts;
}

/** Enough to fill a screen, in a time that does not grow with the store. */
export const latestContracts = async (count: number): Promise<Contract[]> =>
  (await db.contracts.orderBy('updatedAt').reverse().limit(count).toArray()).map(restoreContract);

const restored = (stored: unknown): Contract | undefined => (stored ? restoreContract(stored) : undefined);

export const loadContract = async (id: string): Promise<Contract | undefined> =>
  restored(await db.contracts.get(id));

const rowsFor = async (key: string): Promise<ContractRow[]> =>
  key ? db.contracts.where({ key }).toArray() : [];

export const contractsFor = async (key: string): Promise<Contract[]> =>
  (await rowsFor(key)).filter(isInUse).map(restoreContract);

export const contractFor = async (key: string): Promise<Contract | undefined> => (await contractsFor(key))[0];

export const contractRow = (contract: Contract): Omit<ContractRow, 'updatedAt'> => ({
  ...contract,
  terms: storedText(contract.terms),
  key: contractKey(contract.terms),
});

const saveContracts = (contracts: Contract[]): Promise<unknown> =>
  putVersions('contracts', new Map(contracts.map((contract) => [contract.id, contractRow(contract)])));

export const saveContract = (contract: Contract): Promise<string> =>
  saveContracts([contract]).then(() => contract.id);

export const newContract = (terms = newDocument()): Contract => ({ id: newId(), terms, shippedBefore: {} });

/** Changes a contract as it is stored at that moment, so that two tabs keep each other's changes. */
export const updateContract = (id: string, change: (contract: Contract) => Contract): Promise<unknown> =>
  inTransaction(async () => {
    const stored = await loadContract(id);
    return stored && saveContract(change(stored));
  });

export const keepContractVersion = (contract: Contract, reason: string): Promise<void> =>
  keepVersion(versionKey('contracts', contract.id), CONTENTS.contracts(contractRow(contract)), reason);

export const setContractsTrashed = (ids: string[], isTrashed: boolean): Promise<unknown> =>
  inTransaction(() => Promise.all(ids.map((id) => setRemoved('contracts', id, isTrashed))));

export const eraseContracts = (ids: string[]): Promise<unknown> =>
  inTransaction(async () => {
    await db.contracts.bulkDelete(ids);
    await db.versions
      .where('documentId')
      .anyOf(ids.map((id) => versionKey('contracts', id)))
      .delete();
  });

/** An order that was read whole from its award learns nothing from its shipments, and one in the trash stays there. */
export const learnContracts = (shipments: ContractDocument[]): Promise<void> =>
  inTransaction(async () => {
    const learned = new Map<string, Contract>();
    for (const document of shipments.filter(({ contract, parties }) => contract && parties.payOffice.code)) {
      const key = contractKey(document);
      const rows = learned.has(key) ? [] : await rowsFor(key);
      const known = learned.get(key) ?? restored(rows.find(isInUse) ?? rows[0]) ?? newContract();
      const isWhole = known.lastRead && known.terms.parties.payOffice.code && known.terms.lines.length;
      if (isWhole || known.trashedAt) continue;
      learned.set(key, { ...known, terms: withOrdered(learnedTerms(known.terms, document), document) });
    }
    await saveContracts([...learned.values()]);
  });
