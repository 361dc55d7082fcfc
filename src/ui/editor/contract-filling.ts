import type { Shipment } from '../../model/document';
import { isShipping } from '../../model/fields/field';
import { withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { contractKey, withOrderedLine, withTerms } from '../../model/library/contracts';
import { compare, valueAt, withValue } from '../../model/paths';
import { settings } from '../shell/settings.svelte';
import type { Editor } from './editor.svelte';
import { asNext, numberPath, proposedNumbers } from './numbering';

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
export async function fillFromContract(editor: Editor): Promise<void> {
  const { knowledge, id } = editor;
  await knowledge.loadContract(contractKey(editor.shipment));
  const { contract, siblings, filling, addresses } = knowledge;
  const before = filling ? unfilled(editor.shipment, filling) : editor.shipment;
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
  const key = numberPath(after);
  if (!after[key] || after[key] === proposedNumbers.get(id)) {
    after = asNext({ ...after, [key]: '' }, siblings);
    proposedNumbers.set(id, after[key]);
  }
  knowledge.filling = { before, after };
  editor.show(after);
}
