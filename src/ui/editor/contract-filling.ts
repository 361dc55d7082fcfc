import { hasNoGoodsYet } from '../../model/document/new-shipment';
import { compare, valueAt, withValue } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { withLatestAddresses } from '../../model/library/addresses';
import { withCompany } from '../../model/library/company';
import { contractKey, withOrderedLine, withTerms, withoutTerms } from '../../model/library/contracts';
import { filled } from '../../model/library/fill-blanks';
import { hasNoGoods } from '../../model/shipping/shipment';
import { counted, joined } from '../../model/values/text';
import { contractFor } from '../../store/library/contracts';
import { openDeliveries } from '../../store/library/deliveries';
import { messages } from '../shell/messages.svelte';
import { settings } from '../shell/settings.svelte';
import type { Editor } from './editor.svelte';
import { asNext, numberPath, proposedNumbers, takingNumber } from './numbering';
import { tellReplaced } from './replaced-values';

/** Takes back what was filled in, wherever the clerk has left it as it was. */
function unfilled(
  now: ContractDocument,
  { before, after }: Record<'before' | 'after', ContractDocument>,
): ContractDocument {
  const undone = compare(before, after).reduce(
    (document, change) =>
      valueAt(document, change.path) === change.after
        ? withValue(document, change.path, change.before)
        : document,
    now,
  );
  const lines = undone.lines.flatMap((line, i) =>
    now.lines[i] === after.lines[i] ? (before.lines[i] ?? []) : line,
  );
  return { ...undone, lines };
}

/** A shipment with no goods yet takes what is still owed to one place. */
function withOpenLines(shipment: ContractDocument, open: ContractDocument[]): ContractDocument | undefined {
  const { code } = shipment.parties.shipTo;
  const delivery = open.find((one) => !hasNoGoods(one) && (!code || one.parties.shipTo.code === code));
  const lines = delivery?.lines.filter(({ quantity }) => quantity);
  if (!delivery || !lines?.length || !hasNoGoodsYet(shipment)) return undefined;
  return { ...filled(withTerms(shipment, delivery), ['tcn', 'priority'], delivery), lines };
}

/** After the contract or order has changed: its terms, parties and next number, in place of the former contract's. */
export const fillFromContract = (editor: Editor, key: 'contract' | 'order', was: string): Promise<void> =>
  takingNumber(editor.autosave, () => fill(editor, key, was)).catch((cause) => {
    // The old contract's terms must go even when another tab holds the lock; a repeated number has its own warning.
    if (!(cause instanceof Refusal)) throw cause;
    return fill(editor, key, was);
  });

async function fill(editor: Editor, key: 'contract' | 'order', was: string): Promise<void> {
  const { related, id } = editor;
  const former = await contractFor(contractKey({ ...editor.document, [key]: was }));
  await related.loadContract(contractKey(editor.document));
  const { contract, otherDocuments, filling, addresses } = related;
  const isDelivery = editor.form === 'DD250';
  const open = contract && isDelivery ? await openDeliveries(contract, { exceptId: id }) : [];
  const own = filling ? unfilled(editor.document, filling) : editor.document;
  const before = former && former.id !== contract?.id ? withoutTerms(own, former.terms) : own;
  const owed = withOpenLines(before, open);
  let after = owed ?? before;
  if (contract && !owed) {
    after = {
      ...withTerms(before, withLatestAddresses(contract.terms, withCompany(addresses, settings.current))),
      lines: isDelivery ? before.lines.map((line) => withOrderedLine(line, contract)) : before.lines,
    };
  }
  const numberKey = numberPath(after);
  if (!after[numberKey] || after[numberKey] === proposedNumbers.get(id)) {
    after = asNext({ ...after, [numberKey]: '' }, otherDocuments);
    proposedNumbers.set(id, after[numberKey]);
  }
  if (contract && isDelivery) after = related.withFinalFollowed(undefined, after);
  related.filling = { before, after };
  editor.show(after);
  if (owed)
    messages.say(
      joined([
        `What is still owed was filled in: ${counted(owed.lines.length, 'line')}. Check the quantities under Lines.`,
        open.length > 1 && 'The contract has other lines, which ship apart.',
      ]),
    );
  else if (editor.form === 'SF1443' && after.requestNumber === '001' && !before.requestNumber)
    messages.say('Dockmark has no earlier request on this contract, so this one is number 001.');
  if (before !== own) tellReplaced(editor, key, own);
}
