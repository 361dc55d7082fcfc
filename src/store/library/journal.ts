import { storedRow } from '../../model/document/record';
import { restoreContract, type Contract } from '../../model/library/contracts';
import { db, inTransaction } from '../database';
import { dropIfUnchanged, keepText, keysFrom, textAt } from '../unsaved-texts';
import { hasSameEdits, newId, type Filed } from '../version-vector';
import { CONTENTS } from './contents';
import { contractRow, keepContractVersion, saveContract } from './contracts';

const PREFIX = 'dockmark-order-unsaved-';

/** An edit to an order that could not be stored. */
export interface UnsavedOrder {
  key: string;
  text: string;
  at: number;
  /** As it was typed, with the `edits` of the version that was edited. */
  contract: Contract & Filed;
}

/** Each tab has a key of its own for an order, so that none replaces another's entry. */
const TAB = newId();

export function keepUnsavedOrder(contract: Contract): void {
  keepText(`${PREFIX}${contract.id}@${TAB}`, JSON.stringify({ at: Date.now(), row: contractRow(contract) }));
}

/** The newest first. */
export const unsavedOrders = (): UnsavedOrder[] =>
  keysFrom(PREFIX)
    .flatMap((key) => {
      const text = textAt(key);
      const { at, row } = storedRow(text);
      return row
        ? { key, text, at: Number(at) || 0, contract: { updatedAt: 0, ...restoreContract(row) } }
        : [];
    })
    .sort((a, b) => b.at - a.at);

/** True when the order had changed since, so that the edit became an earlier version. */
export async function storeUnsavedOrder(edit: UnsavedOrder): Promise<boolean> {
  const { contract } = edit;
  const gaveWay = await inTransaction(async () => {
    const stored = await db.contracts.get(contract.id);
    if (stored && CONTENTS.contracts(stored) === CONTENTS.contracts(contractRow(contract))) return false;
    const isOvertaken = !!stored && !hasSameEdits(stored, contract);
    if (isOvertaken)
      await keepContractVersion(contract, 'The order was changed before these edits could be saved.');
    else await saveContract(contract);
    return isOvertaken;
  });
  dropIfUnchanged(edit);
  return gaveWay;
}
