import type Big from 'big.js';
import type { PackLevel } from '../../codes/transport';
import type { ContractDocument, Item, Pack } from '../../document/record';
import { TAG_FILTERS, encodeDod96 } from '../../identifiers/rfid';
import { allPacks, piecesOf, type Container, type Load } from './containers';
import { withStoredPacking } from './edit';

/** A container as WAWF knows it: by its RFID tag, holding whatever untagged ones inside it hold. */
export interface Package {
  tag: string;
  path: string;
  /** By CLIN. */
  quantities: Map<string, Big>;
  items: Item[];
  inner: Package[];
}

function opened(container: Pick<Container, 'loose' | 'inner'>): { loads: Load[]; packages: Package[] } {
  const untagged = container.inner.filter(({ tag }) => !tag).map(opened);
  return {
    loads: [...container.loose, ...untagged.flatMap(({ loads }) => loads)],
    packages: [
      ...container.inner.filter(({ tag }) => tag).map(packageOf),
      ...untagged.flatMap(({ packages }) => packages),
    ],
  };
}

function packageOf(container: Container): Package {
  const { loads, packages } = opened(container);
  const quantities = new Map<string, Big>();
  for (const { line, quantity } of loads)
    quantities.set(line.clin, quantity.plus(quantities.get(line.clin) ?? 0));
  return {
    tag: container.tag,
    path: container.path,
    quantities,
    items: loads.flatMap(({ items }) => items),
    inner: packages,
  };
}

/** The packing that goes to WAWF, and what lies under no tag. */
export function taggedPacking(shipment: ContractDocument): { packages: Package[]; loads: Load[] } {
  const isSent = shipment.packs.length && shipment.rfid !== 'L' && shipment.rfid !== 'N';
  return opened({ loose: [], inner: isSent ? piecesOf(shipment) : [] });
}

export const allPackages = (packages: Package[], depth = 1): (Package & { depth: number })[] =>
  packages.flatMap((own) => [{ ...own, depth }, ...allPackages(own.inner, depth + 1)]);

const needsTag = ({ level, tag }: Pack): boolean => !tag && TAG_FILTERS[level as PackLevel] !== undefined;

export const untaggedCount = (shipment: ContractDocument): number =>
  allPacks(withStoredPacking(shipment).packs).filter(({ pack }) => needsTag(pack)).length;

/** Gives each pallet, box and stored unit pack that has no tag a DoD-96 one, from `count` serials that start at `first`. */
export function withTags(
  shipment: ContractDocument,
  owner: string,
  first: number,
  count: number,
): ContractDocument {
  let serial = first;
  const tagged = (pack: Pack): Pack => {
    const filter = TAG_FILTERS[pack.level as PackLevel] ?? 0;
    const tag =
      needsTag(pack) && serial < first + count ? encodeDod96({ filter, owner, serial: serial++ }) : pack.tag;
    return { ...pack, tag, packs: pack.packs.map(tagged) };
  };
  return { ...shipment, packs: withStoredPacking(shipment).packs.map(tagged) };
}
