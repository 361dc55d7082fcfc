import type { ContractDocument } from '../../model/document/record';
import { found, notice, warning, type Finding } from '../../model/finding';
import { unitPacksPerIntermediate } from '../../model/shipping/packing/intermediates';
import {
  allContainers,
  loadsIn,
  packCount,
  piecesOf,
  wholeLine,
  type Load,
} from '../../model/shipping/packing/containers';
import { unitPackSize } from '../../model/shipping/packing/unit-packs';
import { lineName } from '../../model/document/paths';
import { isGoods } from '../../model/shipping/shipment';
import { quoted } from '../../model/values/text';

const PACKERS_CHOICE = 'AAA';
const MOST_BY_CHOICE = 100;

const unitPacksIn = (load: Load): number => packCount(load, unitPackSize(load));

/** Where the packing does not follow the contract's intermediate quantity, or the quantity builds nothing. */
export function checkIntermediates(shipment: ContractDocument): Finding[] {
  const counts = shipment.lines.map((): number[] => []);
  const bare = new Set<number>();
  for (const container of allContainers(piecesOf(shipment))) {
    for (const load of container.level === 'intermediate' ? loadsIn(container) : [])
      counts[load.lineIndex]?.push(unitPacksIn(load));
    for (const unit of container.level === 'exterior' ? container.inner : [])
      if (unit.level === 'unit') for (const { lineIndex } of loadsIn(unit)) bare.add(lineIndex);
  }

  return shipment.lines.flatMap((line, i) => {
    const { intermediatePack: code } = line;
    if (!isGoods(line) || /^0*$/.test(code)) return [];
    const field = `lines.${i}.intermediatePack`;
    const name = lineName(shipment, i);
    const held = counts[i] ?? [];
    const asked = unitPacksPerIntermediate(line);
    const most = asked ?? (code === PACKERS_CHOICE ? MOST_BY_CHOICE : Infinity);
    const isOpen = !asked && !held.length && unitPacksIn(wholeLine(line, i)) > 1;
    // The last intermediate in each box may be short, so this needs a box with two or more.
    const isShort = asked && held.length > 1 && !held.includes(asked) && hasTwoInABox(shipment, i);
    const wrong = held.find((count) => count > most) ?? (isShort && held[0]);
    return found([
      wrong &&
        warning(
          'packs',
          `An intermediate of ${name} holds ${wrong} unit packs, but the contract asks for ${asked ?? `at most ${most}`}. Pack the line again.`,
        ),
      asked &&
        bare.has(i) &&
        warning(
          'packs',
          `Unit packs of ${name} are in no intermediate, but the contract asks for ${asked} to each. Pack the line again.`,
        ),
      isOpen &&
        code === PACKERS_CHOICE &&
        notice(
          field,
          `The contract leaves the intermediates of ${name} to you: at most ${most} unit packs, 40 lb and 1.5 cubic feet in each. Give your number under Packing.`,
        ),
      isOpen &&
        code !== PACKERS_CHOICE &&
        (code === 'ZZZ' ? notice : warning)(
          field,
          `The intermediate quantity of ${name} is ${quoted(code)}, so no intermediates are made. If the contract's text gives a number, enter it.`,
        ),
    ]);
  });
}

const hasTwoInABox = (shipment: ContractDocument, index: number): boolean =>
  allContainers(piecesOf(shipment)).some(
    ({ inner }) =>
      inner.filter(
        (one) => one.level === 'intermediate' && loadsIn(one).some(({ lineIndex }) => lineIndex === index),
      ).length > 1,
  );
