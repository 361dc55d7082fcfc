import { withValue } from '../../model/document/paths';
import type { ContractDocument, Line } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { allPacks } from '../../model/shipping/packing/containers';
import { withStoredPacking } from '../../model/shipping/packing/edit';
import { boxSizeOf, packingLosses, withQuantityFollowed } from '../../model/shipping/packing/follow-quantity';
import { packLine } from '../../model/shipping/packing/pack-line';
import { readNumber } from '../../model/values/decimal';
import { joined, lookUp, quoted } from '../../model/values/text';
import type { Editor } from '../editor/editor.svelte';
import type { Notes } from '../scan/dock-notes.svelte';

/** Changes the packing. If there is something to say, or something entered was lost, it says so with Undo. */
export function repack(editor: Editor, shipment: ContractDocument, remark = ''): void {
  const text = joined([remark, packingLosses(editor.document, shipment)]);
  if (text) editor.replaceAndSay(shipment, text);
  else editor.replace(shipment);
}

function perBoxOf(typed: string): Big | undefined {
  const text = typed.trim();
  if (text && !readNumber(text)?.gt(0)) throw new Refusal(`${quoted(text)} is not a quantity above zero.`);
  return readNumber(text);
}

/** Packs a line afresh, by the numbers that were typed. */
export function packBy(editor: Editor, lineIndex: number, toBox: string, toIntermediate = ''): void {
  const { document: shipment } = editor;
  const packed = packLine(shipment, lineIndex, perBoxOf(toBox), perBoxOf(toIntermediate));
  const { weight } = packed.lines[lineIndex] as Line;
  if (!weight || allPacks(packed.packs).length === allPacks(withStoredPacking(shipment).packs).length)
    return repack(editor, packed);
  // An imported line's weight is per box, so it stays. A typed weight was for the old box, so it is cleared.
  if (editor.isImported)
    return repack(
      editor,
      packed,
      `Each box counts as the line's ${weight} lb until it has a weight of its own.`,
    );
  repack(
    editor,
    withValue(packed, `lines.${lineIndex}.weight`, ''),
    `The ${weight} lb was of another box, so weigh these.`,
  );
}

const weightCount = (shipment: ContractDocument): number =>
  [shipment, ...shipment.lines, ...allPacks(shipment.packs).map(({ pack }) => pack)].filter(
    ({ weight }) => weight,
  ).length;

/** What a changed quantity did to the packing, in one message. */
export function repackedText(start: ContractDocument, now: ContractDocument): string {
  const lineIndex = now.lines.findIndex(({ quantity }, i) => quantity !== start.lines[i]?.quantity);
  const size = boxSizeOf(now, lineIndex) ?? boxSizeOf(start, lineIndex);
  const rule = size && start.packs !== now.packs && `The line is repacked, ${size.toFixed()} to a box.`;
  const isUnweighed = weightCount(now) < weightCount(start);
  return joined([rule, isUnweighed && 'A weight was of the old quantity, so it is cleared: weigh again.']);
}

/** How a line's quantity takes the packing along. */
export const quantityInput = (
  editor: Editor,
  index: number,
  notes: Notes,
): {
  complete: (shipment: ContractDocument, before: string) => ContractDocument;
  tell: (start: ContractDocument) => void;
} => ({
  complete(shipment, before) {
    const perBox = readNumber(lookUp(notes.current.boxSizes, shipment.lines[index]?.clin ?? '') ?? '');
    return withQuantityFollowed(shipment, index, before, perBox?.gt(0) ? perBox : undefined);
  },
  tell(start) {
    const text = repackedText(start, editor.document);
    if (text) editor.sayWithUndo(text);
  },
});
