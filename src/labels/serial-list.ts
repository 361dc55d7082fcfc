import { itemListPages, type ItemList } from '../drawing/item-list';
import { PACK_LEVELS, type PackLevel } from '../model/codes/transport';
import type { ContractDocument } from '../model/document/record';
import type { Settings } from '../model/settings';
import {
  allContainers,
  loadsIn,
  piecesOf,
  type Container,
  type Load,
} from '../model/shipping/packing/containers';
import { impliedIntermediates } from '../model/shipping/packing/intermediates';
import { unitPackSize } from '../model/shipping/packing/unit-packs';
import { memoizedWhile } from '../model/values/memo';
import { impliedUnitLoads, markedContainers, markedUnits, type Marked } from './container-labels';
import { MOST_ON_LABEL, identificationMessage, pdf417Caption } from './identification';
import type { Label } from './label';
import type { Stock } from './stocks';

export const LEVELS = Object.keys(PACK_LEVELS) as PackLevel[];

const listedUnitLoads = (shipment: ContractDocument): Load[] =>
  impliedUnitLoads(shipment).filter(
    (load) => load.items.length > MOST_ON_LABEL && unitPackSize(load).gt(MOST_ON_LABEL),
  );

const itemCount = (container: Container): number =>
  loadsIn(container).reduce((count, { items }) => count + items.length, 0);

/** Whether any container of a level has more items than its label can name. */
export const hasLists = (level: PackLevel, shipment: ContractDocument): boolean =>
  (level === 'unit' && listedUnitLoads(shipment).length > 0) ||
  (level === 'intermediate' &&
    impliedIntermediates(shipment).some(
      ({ load, size }) => load.items.length > MOST_ON_LABEL && size.gt(MOST_ON_LABEL),
    )) ||
  allContainers(piecesOf(shipment)).some(
    (container) => container.level === level && itemCount(container) > MOST_ON_LABEL,
  );

function listPages(
  { name, identification: { lines, data, items } }: Marked,
  stock: Stock,
  dpi: number,
): Label[] {
  const hasUiis = items.some(({ uii }) => uii);
  const list: ItemList = {
    title: `${hasUiis ? 'UII' : 'SERIAL NUMBER'} LIST`,
    subtitle: name.toUpperCase().replace(/, SERIAL.*/, ''),
    about: lines,
    items,
    caption: pdf417Caption(hasUiis),
    fillsPage: true,
    encode: (some) => identificationMessage(data, some),
  };
  return itemListPages(list, stock, dpi).map((draw, i) => ({
    name: `${name}, list page ${i + 1}`,
    fullness: 0,
    draw,
  }));
}

const keptListPages = memoizedWhile(listPages, (_, stock, dpi) => [stock.id, dpi]);

/** The bar-coded list of each container that holds more than its label can name. */
export function serialLists(
  shipment: ContractDocument,
  settings: Settings,
  stock: Stock,
  dpi: number,
): Label[] {
  const units = listedUnitLoads(shipment).flatMap((load) => markedUnits(load, shipment, settings));
  const marked = [...LEVELS.flatMap((level) => markedContainers(level, shipment, settings)), ...units];
  return marked
    .filter(({ identification }) => identification.items.length > MOST_ON_LABEL)
    .flatMap((container) => keptListPages(container, stock, dpi));
}
