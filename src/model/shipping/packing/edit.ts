import Big from 'big.js';
import type { PackLevel } from '../../codes/transport';
import { valueAt, withValue } from '../../document/paths';
import { newRow, type Content, type ContractDocument, type Pack } from '../../document/record';
import { decimal, sum } from '../../values/decimal';
import { linesOf } from '../../values/text';
import { idOf } from '../items';
import { isGoods } from '../shipment';
import { wholeLine, type Load } from './containers';
import { tallyPacking } from './tally';

export const contentOf = ({ line, quantity, items }: Load): Content => ({
  clin: line.clin,
  quantity: quantity.toFixed(),
  ids: items.map(idOf).join('\n'),
});

const isEmpty = ({ contents, packs }: Pack): boolean => !contents.length && !packs.length;

/** The default packing, written out so that it can be changed. */
export function withStoredPacking(shipment: ContractDocument): ContractDocument {
  if (shipment.packs.length) return shipment;
  const loads = shipment.lines.map(wholeLine).filter(({ line, quantity }) => isGoods(line) && quantity.gt(0));
  return {
    ...shipment,
    packs: loads.map((load) =>
      newRow('packs', { level: 'exterior', contents: [{ ...contentOf(load), ids: '' }] }),
    ),
  };
}

/** Rewrites every entry of every pack; one that becomes nothing is taken out. */
export const mapContents = (packs: Pack[], rewrite: (content: Content) => Content | undefined): Pack[] =>
  packs.map((pack) => ({
    ...pack,
    contents: pack.contents.flatMap((content) => rewrite(content) ?? []),
    packs: mapContents(pack.packs, rewrite),
  }));

/** Takes a line out of every pack, and with it the packs that held nothing else. */
export const withoutClin = (packs: Pack[], clin: string): Pack[] =>
  packs.flatMap((pack) => {
    const rest = {
      ...pack,
      contents: pack.contents.filter((content) => content.clin !== clin),
      packs: withoutClin(pack.packs, clin),
    };
    return isEmpty(rest) && !isEmpty(pack) ? [] : [rest];
  });

/** So much of a line: these items, and `quantity` in all. */
export interface Portion {
  clin: string;
  quantity: Big;
  ids: string[];
}

/** The ids in an entry. One that holds a whole line holds all its items, named or not. */
export function idsIn({ clin, quantity, ids }: Content, { lines }: ContractDocument): string[] {
  const line = lines.find((candidate) => candidate.clin === clin);
  return !ids && line?.quantity === quantity ? line.items.map(idOf).filter(Boolean) : linesOf(ids);
}

function adjusted(
  shipment: ContractDocument,
  path: string,
  { clin, quantity, ids }: Portion,
  direction: 1 | -1,
): ContractDocument {
  const { contents } = valueAt(shipment, path) as Pack;
  const held = contents.filter((content) => content.clin === clin);
  const total = sum(
    held.map((content) => decimal(content.quantity) ?? new Big(linesOf(content.ids).length)),
  ).plus(quantity.times(direction));
  const moving = new Set(ids);
  const kept = held.flatMap((content) => idsIn(content, shipment)).filter((id) => !moving.has(id));
  const entry = {
    clin,
    quantity: total.toFixed(),
    ids: (direction > 0 ? [...kept, ...ids] : kept).join('\n'),
  };
  const others = contents.filter((content) => content.clin !== clin);
  const place = held[0] ? contents.indexOf(held[0]) : others.length;
  return withValue(shipment, `${path}.contents`, total.gt(0) ? others.toSpliced(place, 0, entry) : others);
}

/** Moves a portion between packs, by their paths. No path means "not packed". */
export function movePortion(
  original: ContractDocument,
  portion: Portion,
  from?: string,
  to?: string,
): ContractDocument {
  const shipment = withStoredPacking(original);
  const taken = from ? adjusted(shipment, from, portion, -1) : shipment;
  return to ? adjusted(taken, to, portion, 1) : taken;
}

/** Adds an empty pack, loose or inside another, and gives its path. */
export function addPack(
  original: ContractDocument,
  level: PackLevel,
  inside = '',
): { document: ContractDocument; path: string } {
  const shipment = withStoredPacking(original);
  const list = inside ? `${inside}.packs` : 'packs';
  const otherDocuments = valueAt(shipment, list) as Pack[];
  return {
    document: withValue(shipment, list, [...otherDocuments, newRow('packs', { level })]),
    path: `${list}.${otherDocuments.length}`,
  };
}

function rebuilt(
  shipment: ContractDocument,
  rewrite: (pack: Pack, path: string, inner: Pack[]) => Pack[],
): ContractDocument {
  const walk = (packs: Pack[], prefix: string): Pack[] =>
    packs.flatMap((pack, i) =>
      rewrite(pack, `${prefix}packs.${i}`, walk(pack.packs, `${prefix}packs.${i}.`)),
    );
  const packs = walk(shipment.packs, '');
  // No packs at all would mean the default again, with everything packed.
  return { ...shipment, packs: packs.length ? packs : [newRow('packs', { level: 'exterior' })] };
}

/** A pallet's boxes become loose. What a box held is no longer packed. */
export const removePack = (shipment: ContractDocument, target: string): ContractDocument =>
  rebuilt(withStoredPacking(shipment), (pack, path, packs) =>
    path !== target ? [{ ...pack, packs }] : pack.level === 'pallet' ? packs : [],
  );

/** Puts packs inside another, or loose when `inside` is blank. Gives the new place of the first. */
export function movePacks(
  original: ContractDocument,
  paths: string[],
  inside: string,
): { document: ContractDocument; moved?: Pack } {
  const stored = withStoredPacking(original);
  const moving = paths.map((path) => valueAt(stored, path) as Pack);
  const leaving = new Set(paths);
  const shipment = rebuilt(stored, (pack, path, packs) =>
    leaving.has(path) ? [] : [{ ...pack, packs: path === inside ? [...packs, ...moving] : packs }],
  );
  return {
    document: inside ? shipment : { ...shipment, packs: [...shipment.packs, ...moving] },
    moved: moving[0],
  };
}

/** Deals the items that no pack names, in order, into the packs that have room for them. */
export function dealUnpacked(shipment: ContractDocument): ContractDocument {
  const waiting = new Map(
    tallyPacking(shipment).map(({ line, unpacked }) => [line.clin, unpacked.map(idOf)]),
  );
  const packs = mapContents(shipment.packs, (content) => {
    const ids = idsIn(content, shipment);
    const more =
      waiting.get(content.clin)?.splice(0, Math.max(0, Number(content.quantity) - ids.length)) ?? [];
    return more.length ? { ...content, ids: [...ids, ...more].join('\n') } : content;
  });
  return { ...shipment, packs };
}

export const unpackAll = (shipment: ContractDocument): ContractDocument => ({
  ...shipment,
  packs: [newRow('packs', { level: 'exterior' })],
});
