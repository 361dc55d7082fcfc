import {
  newParty,
  newDocument,
  type Line,
  type Party,
  type ContractDocument,
} from '../model/document/record';
import { contractKey, learnedTerms, restoreContract, type Contract } from '../model/library/contracts';
import { filled } from '../model/library/fill-blanks';
import { withOrdered } from '../model/library/ordered-quantities';
import { PART_KEYS, newPart, partKey, partsIn, type Part } from '../model/library/parts';
import { storedText } from '../model/document/stored-text';
import { db, inTransaction } from './database';
import { newId } from './documents/documents';

export const listAddresses = async (): Promise<Party[]> => (await db.addresses.toArray()).map(newParty);

export const loadAddresses = async (): Promise<Record<string, Party>> =>
  Object.fromEntries((await listAddresses()).map((party) => [party.code, party]));

/** The latest address given for a code is the one remembered. */
export const learnAddresses = (parties: Party[]): Promise<unknown> =>
  db.addresses.bulkPut([...new Map(parties.map((party) => [party.code, party])).values()]);

export const forgetAddress = (code: string): Promise<void> => db.addresses.delete(code);

export const listParts = async (): Promise<Part[]> => (await db.parts.toArray()).map(newPart);

export const savePart = (part: Part): Promise<string> => db.parts.put({ ...part, key: partKey(part) });

export const forgetPart = (key: string): Promise<void> => db.parts.delete(key);

/** The latest value of each field is the one remembered. */
export function learnParts(lines: Line[]): Promise<unknown> {
  const latest = new Map(partsIn(lines).map((part) => [partKey(part), part]));
  return inTransaction(async () => {
    const known = await db.parts.bulkGet([...latest.keys()]);
    await db.parts.bulkPut(
      [...latest].map(([key, part], i) => ({
        ...filled(part, PART_KEYS, known[i] && newPart(known[i])),
        key,
      })),
    );
  });
}

export const listContracts = async (): Promise<Contract[]> =>
  (await db.contracts.orderBy('key').toArray()).map(restoreContract);

export const countContracts = (): Promise<number> => db.contracts.count();

const restored = (stored: unknown): Contract | undefined => (stored ? restoreContract(stored) : undefined);

export const loadContract = async (id: string): Promise<Contract | undefined> =>
  restored(await db.contracts.get(id));

export const contractFor = async (key: string): Promise<Contract | undefined> =>
  key ? restored(await db.contracts.get({ key })) : undefined;

/** By contract: the files of those that this tab removed. Any tab may free the stored ones before an undo. */
const removedFiles = new Map<string, { id: string; bytes: Uint8Array }[]>();

/** A contract that was removed comes back with its files. */
export function saveContract(contract: Contract): Promise<string> {
  const row = { ...contract, terms: storedText(contract.terms), key: contractKey(contract.terms) };
  const files = removedFiles.get(contract.id);
  if (!files?.length) return db.contracts.put(row);
  return inTransaction(async () => {
    if (!(await db.contracts.get(row.id))) await db.attachments.bulkPut(files);
    return db.contracts.put(row);
  });
}

export const newContract = (terms = newDocument()): Contract => ({ id: newId(), terms, shippedBefore: {} });

/** Changes a contract as it is stored at that moment, so that two tabs keep each other's changes. */
export const updateContract = (id: string, change: (contract: Contract) => Contract): Promise<unknown> =>
  inTransaction(async () => {
    const stored = await loadContract(id);
    return stored && saveContract(change(stored));
  });

export const forgetContract = (id: string): Promise<void> =>
  inTransaction(async () => {
    const named = (await loadContract(id))?.files ?? [];
    const files = await db.attachments.bulkGet(named.map((file) => file.id));
    removedFiles.set(
      id,
      files.filter((file) => !!file),
    );
    await db.contracts.delete(id);
  });

export const learnContracts = (shipments: ContractDocument[]): Promise<void> =>
  inTransaction(async () => {
    const learned = new Map<string, Contract>();
    for (const shipment of shipments.filter(({ contract, parties }) => contract && parties.payOffice.code)) {
      const key = contractKey(shipment);
      const known = learned.get(key) ?? (await contractFor(key)) ?? newContract();
      learned.set(key, { ...known, terms: withOrdered(learnedTerms(known.terms, shipment), shipment) });
    }
    await Promise.all([...learned.values()].map(saveContract));
  });
