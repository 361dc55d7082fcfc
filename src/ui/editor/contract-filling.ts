import type { Shipment } from '../../model/document';
import { isShipping } from '../../model/fields/field';
import { Refusal } from '../../model/finding';
import { withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { contractKey, withOrderedLine, withTerms, withoutTerms } from '../../model/library/contracts';
import { compare, valueAt, withValue } from '../../model/paths';
import { contractFor } from '../../store/library';
import { settings } from '../shell/settings.svelte';
import { tellDisplaced } from './displaced';
import type { Editor } from './editor.svelte';
import { asNext, numberPath, proposedNumbers, takingNumber } from './numbering';

/** Takes back what was filled in, wherever the clerk has left it as it was. */
const unfilled = (now: Shipment, { before, after }: Record<'before' | 'after', Shipment>): Shipment =>
  compare(before, after).reduce(
    (document, change) =>
      valueAt(document, change.path) === change.after
        ? withValue(document, change.path, change.before)
        : document,
    now,
  );

/** After the contract or order has changed: its terms, parties and next number, in place of the former contract's. */
export const fillFromContract = (editor: Editor, key: 'contract' | 'order', was: string): Promise<void> =>
  takingNumber(editor.autosave, () => fill(editor, key, was)).catch((cause) => {
    // The old contract's terms must go even when another tab holds the lock; a repeated number has its own warning.
    if (!(cause instanceof Refusal)) throw cause;
    return fill(editor, key, was);
  });

async function fill(editor: Editor, key: 'contract' | 'order', was: string): Promise<void> {
  const { knowledge, id } = editor;
  const former = await contractFor(contractKey({ ...editor.shipment, [key]: was }));
  await knowledge.loadContract(contractKey(editor.shipment));
  const { contract, siblings, filling, addresses } = knowledge;
  const own = filling ? unfilled(editor.shipment, filling) : editor.shipment;
  const before = former && former.id !== contract?.id ? withoutTerms(own, former.terms) : own;
  let after = before;
  if (contract) {
    const lines = isShipping(before.form)
      ? before.lines.map((line) => withOrderedLine(line, contract))
      : before.lines;
    after = {
      ...withTerms(before, withLatestAddresses(contract.terms, withCompany(addresses, settings.current))),
      lines,
    };
  }
  const numberKey = numberPath(after);
  if (!after[numberKey] || after[numberKey] === proposedNumbers.get(id)) {
    after = asNext({ ...after, [numberKey]: '' }, siblings);
    proposedNumbers.set(id, after[numberKey]);
  }
  knowledge.filling = { before, after };
  editor.show(after);
  if (before !== own) tellDisplaced(editor, key, own);
}
