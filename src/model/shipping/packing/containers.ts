import type Big from 'big.js';
import type { PackLevel } from '../../codes/transport';
import type { Content, ContractDocument, Item, Line, Pack } from '../../document/record';
import { decimal, sum } from '../../values/decimal';
import { memoized, memoizedWhile } from '../../values/memo';
import { linesOf } from '../../values/text';
import { idOf, itemsOf } from '../items';
import { isGoods } from '../shipment';

/** So much of one line, with the items that make it up. */
export interface Load {
  line: Line;
  lineIndex: number;
  quantity: Big;
  items: Item[];
}

/** A pack with its references followed: what labels and WAWF files are made from. */
export interface Container {
  level: PackLevel;
  /** Where it is stored; for default packing, the path of its line. */
  path: string;
  tag: string;
  weight?: Big;
  cube?: Big;
  /** What lies in it directly. */
  loose: Load[];
  inner: Container[];
}

/** Every stored pack with its path, outer ones first. */
export const allPacks = (packs: Pack[], prefix = ''): { pack: Pack; path: string }[] =>
  packs.flatMap((pack, i) => [
    { pack, path: `${prefix}packs.${i}` },
    ...allPacks(pack.packs, `${prefix}packs.${i}.`),
  ]);

/** What a pack's own unit packs hold of a line. */
export const unitContents = (pack: Pack, clin: string): Content[] =>
  pack.packs.flatMap(({ level, contents }) =>
    level === 'unit' ? contents.filter((content) => content.clin === clin) : [],
  );

export function allContainers(containers: Container[]): Container[] {
  const all: Container[] = [];
  const add = (container: Container): void => {
    all.push(container);
    container.inner.forEach(add);
  };
  containers.forEach(add);
  return all;
}

/** Cubic feet from `18 x 12 x 10` in inches. */
export function cubeOf(dimensions: string): Big | undefined {
  const [length, width, height, ...rest] = dimensions
    .split(/[x×*]/i)
    .map((side) => decimal(side.replace(/in|"/i, '').trim()))
    .map((side) => (side?.gt(0) ? side : undefined));
  return length && width && height && !rest.length ? length.times(width).times(height).div(1728) : undefined;
}

export const wholeLine = (line: Line, lineIndex: number): Load => ({
  line,
  lineIndex,
  quantity: sum([decimal(line.quantity)]),
  items: itemsOf(line),
});

/** Everything in a container, one load for each line. */
export const loadsIn = memoized((container: Container): Load[] => {
  const byLine = new Map<number, Load[]>();
  for (const load of allContainers([container]).flatMap(({ loose }) => loose)) {
    const loads = byLine.get(load.lineIndex) ?? [];
    byLine.set(load.lineIndex, loads);
    loads.push(load);
  }
  return [...byLine.values()].map((loads) => ({
    ...(loads[0] as Load),
    quantity: sum(loads.map(({ quantity }) => quantity)),
    items: loads.flatMap(({ items }) => items),
  }));
});

/** A whole line, with its items by how packing refers to them. */
type Packable = Load & { byId: Map<string, Item> };

const packableOf = memoizedWhile((line: Line, index: number): Packable => ({
  ...wholeLine(line, index),
  byId: new Map(line.items.map((item) => [idOf(item), item])),
}));

/** `wholes` has the line of each of the pack's contents. */
function containerOf(
  pack: Pack,
  path: string,
  wholes: (Packable | undefined)[],
  inner: Container[],
): Container {
  const loose = pack.contents.flatMap((content, i): Load[] => {
    const whole = wholes[i];
    if (!whole) return [];
    const ids = linesOf(content.ids);
    const quantity = decimal(content.quantity) ?? sum([decimal(String(ids.length))]);
    // A box that holds the whole line holds all its items, named or not.
    const items =
      !ids.length && quantity.eq(whole.quantity)
        ? whole.items
        : ids.flatMap((id) => whole.byId.get(id) ?? []);
    return [{ line: whole.line, lineIndex: whole.lineIndex, quantity, items }];
  });
  const level = (pack.level || 'exterior') as PackLevel;
  const container: Container = { level, path, tag: pack.tag, loose, inner };

  // M12's WEIGHT and CUBE are those of each exterior container of a line.
  const [only, other] = level === 'exterior' ? loadsIn(container) : [];
  const line = other ? undefined : only?.line;
  container.weight = decimal(pack.weight) ?? decimal(line?.weight ?? '');
  container.cube = decimal(pack.cube) ?? cubeOf(pack.dimensions) ?? decimal(line?.cube ?? '');
  return container;
}

/** A container stays the same object until its pack or one of its lines changes. */
const keptContainerOf = memoizedWhile(containerOf, (_, path, wholes, inner) => [path, ...wholes, ...inner]);

/** Follows each pack's CLINs and UIIs to the lines and items they name. The rules report those that name none. */
function storedContainers({ lines, packs }: ContractDocument): Container[] {
  const byClin = new Map(lines.map((line, i) => [line.clin, packableOf(line, i)]));
  const resolve = (pack: Pack, path: string): Container =>
    keptContainerOf(
      pack,
      path,
      pack.contents.map(({ clin }) => byClin.get(clin)),
      pack.packs.map((child, i) => resolve(child, `${path}.packs.${i}`)),
    );
  return packs.map((pack, i) => resolve(pack, `packs.${i}`));
}

const ownContainer = memoizedWhile((line: Line, index: number): Container[] => {
  const load = wholeLine(line, index);
  const size = { weight: decimal(line.weight), cube: decimal(line.cube) };
  return load.quantity.eq(0) || !isGoods(line)
    ? []
    : [{ level: 'exterior', path: `lines.${index}`, tag: '', ...size, loose: [load], inner: [] }];
});

/** The pieces of a shipment: its pallets and loose containers. Until it is packed, each line is one container. */
export const piecesOf = memoized((shipment: ContractDocument): Container[] => {
  const pieces = shipment.packs.length ? storedContainers(shipment) : shipment.lines.flatMap(ownContainer);
  // An only piece weighs what the shipment does.
  return pieces.length === 1
    ? pieces.map((piece) => ({ ...piece, weight: piece.weight ?? decimal(shipment.weight) }))
    : pieces;
});

/** A load in packs of a size: 25, 10 to a pack, gives 10, 10 and 5, with the items dealt out in order. */
export function dealt(load: Load, size: Big): Load[] {
  return Array.from({ length: packCount(load, size) }, (_, i) => {
    const left = load.quantity.minus(size.times(i));
    const items = load.items.slice(
      size.times(i).toNumber(),
      left.lte(size) ? undefined : size.times(i + 1).toNumber(),
    );
    return { ...load, quantity: left.lt(size) ? left : size, items };
  });
}

export const packCount = (load: Load, size: Big): number => Math.ceil(load.quantity.div(size).toNumber());
