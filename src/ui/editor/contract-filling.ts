import { compare, valueAt, withValue } from '../../model/document/paths';
import type { ContractDocument } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { withCompany, withLatestAddresses } from '../../model/library/addresses';
import { contractKey, withOrderedLine, withTerms, withoutTerms } from '../../model/library/contracts';
import { asNext, numberPath } from '../../model/library/numbering';
import { replacedBy, replacedText, withPutBack } from '../../model/library/replaced-values';
import { hasNoGoods, hasNoGoodsYet } from '../../model/shipping/shipment';
import { filled } from '../../model/values/fill-blanks';
import { counted, joined } from '../../model/values/text';
import { contractFor } from '../../store/library/contracts';
import { openDeliveries } from '../../store/library/deliveries';
import { messages } from '../shell/messages.svelte';
import { settings } from '../shell/settings.svelte';
import type { Editor } from './editor.svelte';
import { proposedNumbers, takingNumber } from './numbering';

/** Says what a change at `path` cleared or replaced, since it may have been only the mending of a slip. */
export function tellReplaced(editor: Editor, path: string, before: ContractDocument): void {
  const replaced = replacedBy(path, before, editor.document);
  const value = editor.text(path);
  if (!replaced.length) return;
  messages.ask(replacedText(path, editor.document, replaced), {
    label: 'Keep the old values',
    run: () => editor.text(path) === value && editor.replace(withPutBack(editor.document, replaced)),
  });
}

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
function withOpenLines(document: ContractDocument, open: ContractDocument[]): ContractDocument | undefined {
  const { code } = document.parties.shipTo;
  const delivery = open.find((one) => !hasNoGoods(one) && (!code || one.parties.shipTo.code === code));
  const lines = delivery?.lines.filter(({ quantity }) => quantity);
  if (!delivery || !lines?.length || !hasNoGoodsYet(document)) return undefined;
  return { ...filled(withTerms(document, delivery), ['tcn', 'priority'], delivery), lines };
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
    after = asNext({ ...after, [numberKey]: '' }, otherDocuments, settings.current);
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
