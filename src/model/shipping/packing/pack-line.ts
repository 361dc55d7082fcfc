import type Big from 'big.js';
import type { PackLevel } from '../../codes/transport';
import { newRow, type ContractDocument, type Pack } from '../../document/record';
import { Refusal } from '../../finding';
import { LIMITS } from '../../limits';
import { decimal, sum } from '../../values/decimal';
import { withCommas } from '../../values/text';
import { allPacks, dealt, packCount, wholeLine, type Load } from './containers';
import { contentOf, withStoredPacking, withoutClin } from './edit';
import { intermediateSize } from './intermediates';

const holdsOnly = (pack: Pack, clin: string): boolean => !withoutClin([pack], clin).length;

const quantityIn = (pack: Pack, clin?: string): string =>
  sum(
    allPacks([pack]).flatMap((inner) =>
      inner.pack.contents.map((content) =>
        (clin ?? content.clin) === content.clin ? decimal(content.quantity) : undefined,
      ),
    ),
  ).toFixed();

/** A new box takes the tag of the old box at its index, and the weight and size of an old box of the same quantity. */
function withFiguresKept(boxes: Pack[], old: Pack[]): Pack[] {
  const byQuantity = new Map<string, Pack[]>();
  for (const box of old.toReversed()) {
    if (!byQuantity.get(quantityIn(box))?.push(box)) byQuantity.set(quantityIn(box), [box]);
  }
  return boxes.map((box, i) => {
    const { weight = '', cube = '', dimensions = '' } = byQuantity.get(quantityIn(box))?.pop() ?? {};
    return { ...box, weight, cube, dimensions, tag: old[i]?.tag ?? '' };
  });
}

/** A pallet or a mixed box that holds another amount of the line than before loses its weight and size. */
function withoutStaleFigures(before: Pack, after: Pack, clin: string): Pack {
  const held = (pack: Pack): string => quantityIn(pack, clin);
  return held(before) === held(after) ? after : { ...after, weight: '', cube: '', dimensions: '' };
}

const withoutLine = (packs: Pack[], clin: string): Pack[] =>
  packs.flatMap((pack) =>
    withoutClin([pack], clin).map((rest) =>
      withoutStaleFigures(pack, { ...rest, packs: withoutLine(pack.packs, clin) }, clin),
    ),
  );

/** The new boxes stand where the line's first one stood, on its pallet if it had one. */
function withBoxes(packs: Pack[], clin: string, boxes: Pack[]): Pack[] {
  const isOwnBox = (pack: Pack): boolean => pack.level !== 'pallet' && holdsOnly(pack, clin);
  const first = packs.findIndex(
    (pack) => isOwnBox(pack) || (pack.level === 'pallet' && pack.packs.some(isOwnBox)),
  );
  const holder = packs[first];
  if (!holder) return [...withoutLine(packs, clin), ...boxes];
  const contents = holder.contents.filter((content) => content.clin !== clin);
  const own = isOwnBox(holder)
    ? boxes
    : [
        withoutStaleFigures(
          holder,
          { ...holder, contents, packs: withBoxes(holder.packs, clin, boxes) },
          clin,
        ),
      ];
  return [...withoutLine(packs.slice(0, first), clin), ...own, ...withoutLine(packs.slice(first + 1), clin)];
}

/** Packs a line afresh, so many to a box and so many to an intermediate inside it: as given, or else by its ICQ. */
export function packLine(
  original: ContractDocument,
  lineIndex: number,
  perBox?: Big,
  givenPerIntermediate?: Big,
): ContractDocument {
  const shipment = withStoredPacking(original);
  const line = shipment.lines[lineIndex];
  if (!line) return shipment;
  const whole = wholeLine(line, lineIndex);
  if (!whole.quantity.gt(0)) throw new Refusal(`Line ${line.clin} needs a quantity before it can be packed.`);
  const boxSize = perBox ?? whole.quantity;
  const perIntermediate = givenPerIntermediate ?? intermediateSize(whole);
  if ([boxSize, perIntermediate].some((size) => size && packCount(whole, size) > LIMITS.labelsInJob)) {
    throw new Refusal(
      `That would make more than ${withCommas(LIMITS.labelsInJob)} containers. Put more in each.`,
    );
  }

  const holding = (level: PackLevel, load: Load): Pack =>
    newRow('packs', { level, contents: [contentOf(load)] });
  const boxes = dealt(whole, boxSize).map((load) =>
    perIntermediate
      ? newRow('packs', {
          level: 'exterior',
          packs: dealt(load, perIntermediate).map((inner) => holding('intermediate', inner)),
        })
      : holding('exterior', load),
  );
  const old = allPacks(shipment.packs)
    .map(({ pack }) => pack)
    .filter((pack) => pack.level === 'exterior' && holdsOnly(pack, line.clin));
  return { ...shipment, packs: withBoxes(shipment.packs, line.clin, withFiguresKept(boxes, old)) };
}
