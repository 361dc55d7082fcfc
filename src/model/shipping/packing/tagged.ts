import type Big from 'big.js';
import type { Item, ContractDocument } from '../../document/record';
import { piecesOf, type Container, type Load } from './containers';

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
