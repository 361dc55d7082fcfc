import { withValue } from '../../document/paths';
import type { ContractDocument, Line, Pack } from '../../document/record';
import { Refusal } from '../../finding';
import { decimal, sum } from '../../values/decimal';
import { counted, listed } from '../../values/text';
import { allContainers, allPacks, loadsIn, piecesOf, type Container } from './containers';
import { packLine } from './pack-line';

/**
 * The quantity per container, if all hold the same but for a smaller last one. Nothing if they are uneven. A single
 * container is regular, but gives no `size`.
 */
function sizeOf(quantities: Big[]): { size?: Big } | undefined {
  const [first, ...rest] = quantities;
  if (!first || !rest.length) return {};
  const isRegular = rest.every((one, i) => (i === rest.length - 1 ? one.lte(first) : one.eq(first)));
  return isRegular ? { size: first } : undefined;
}

const quantityIn = (container: Container): Big => sum(loadsIn(container).map(({ quantity }) => quantity));

const boxesOf = (shipment: ContractDocument, lineIndex: number): Container[] =>
  allContainers(piecesOf(shipment)).filter(
    (box) => box.level === 'exterior' && loadsIn(box).some((load) => load.lineIndex === lineIndex),
  );

/** How many go to a box, if the line fills several by one rule. */
export const boxSizeOf = (shipment: ContractDocument, lineIndex: number): Big | undefined =>
  sizeOf(boxesOf(shipment, lineIndex).map(quantityIn))?.size;

/** A line that lies whole in one container, with no items named, takes its new quantity there. */
function inSameContainer(
  shipment: ContractDocument,
  line: Line,
  before: string,
): ContractDocument | undefined {
  const held = allPacks(shipment.packs).flatMap(({ pack }) =>
    pack.contents.filter(({ clin }) => clin === line.clin).map((content) => ({ pack, content })),
  );
  const [only, other] = held;
  if (!only || other || only.content.ids || only.content.quantity !== before) return undefined;
  const reweighed = (packs: Pack[]): Pack[] =>
    packs.map((pack) =>
      allPacks([pack]).some((inner) => inner.pack === only.pack)
        ? {
            ...pack,
            weight: '',
            packs: reweighed(pack.packs),
            contents: pack.contents.map((content) =>
              content === only.content ? { ...content, quantity: line.quantity } : content,
            ),
          }
        : pack,
    );
  return { ...shipment, packs: reweighed(shipment.packs) };
}

/**
 * Repacks a line with the same quantity per box. Nothing for packing that was done by hand: mixed or uneven boxes,
 * unit packs, or items out of order.
 */
function bySameRule(
  shipment: ContractDocument,
  lineIndex: number,
  before: string,
  perBox?: Big,
): ContractDocument | undefined {
  const boxes = boxesOf(shipment, lineIndex);
  const quantities = boxes.map(quantityIn);
  const outer = sizeOf(quantities);
  const inner = boxes[0]?.inner.map(quantityIn) ?? [];
  const items = boxes.flatMap((box) => loadsIn(box).flatMap((load) => load.items));
  const isByRule =
    outer &&
    sum(quantities).eq(before) &&
    boxes.every((box) => loadsIn(box).length === 1) &&
    allContainers(boxes).every(({ level }) => level !== 'unit') &&
    items.every((item, i) => item === shipment.lines[lineIndex]?.items[i]);
  if (!isByRule) return undefined;
  try {
    return packLine(shipment, lineIndex, outer.size ?? perBox, inner.length > 1 ? inner[0] : undefined);
  } catch (cause) {
    if (cause instanceof Refusal) return undefined;
    throw cause;
  }
}

/**
 * Repacks a line whose quantity has just changed from `before`, and clears weights that no longer apply. `perBox` is
 * the clerk's quantity per box, which cannot be worked out from a single box.
 */
export function withQuantityFollowed(
  shipment: ContractDocument,
  lineIndex: number,
  before: string,
  perBox?: Big,
): ContractDocument {
  const line = shipment.lines[lineIndex];
  const quantity = decimal(line?.quantity ?? '');
  if (!line || !quantity?.gt(0) || !decimal(before)?.gt(0) || quantity.eq(before)) return shipment;
  const wasInOneBox = boxesOf(shipment, lineIndex).length === 1;
  const fitsOneBox = !perBox || quantity.lte(perBox);
  const repacked = shipment.packs.length
    ? ((fitsOneBox ? inSameContainer(shipment, line, before) : undefined) ??
      bySameRule(shipment, lineIndex, before, perBox))
    : shipment;
  if (!repacked) return shipment;
  const unweighed =
    wasInOneBox && line.weight ? withValue(repacked, `lines.${lineIndex}.weight`, '') : repacked;
  return unweighed.weight ? { ...unweighed, weight: '' } : unweighed;
}

const TYPED = { weight: 'weight', cube: 'cube', dimensions: 'size', tag: 'RFID tag' } as const;

const countOf = (packs: Pack[], key: keyof typeof TYPED): number =>
  allPacks(packs).filter(({ pack }) => pack[key]).length;

/** What was entered for containers that a change of packing did away with, as a sentence. Blank if nothing was. */
export function packingLosses(before: ContractDocument, after: ContractDocument): string {
  const lost = Object.entries(TYPED)
    .map(([name, noun]) => {
      const key = name as keyof typeof TYPED;
      return { noun, count: countOf(before.packs, key) - countOf(after.packs, key) };
    })
    .filter(({ count }) => count > 0);
  return lost.length
    ? `${listed(lost.map(({ count, noun }) => counted(count, noun)))} went with the old containers.`
    : '';
}
