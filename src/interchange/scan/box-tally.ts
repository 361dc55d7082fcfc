import type { Shipment } from '../../model/document';
import { fingerprint } from '../../model/fingerprint';
import { idOf } from '../../model/items';
import { memoized } from '../../model/memo';
import { withStoredPacking } from '../../model/packing/edit';
import { namedPacks } from '../../model/packing/names';
import { allContainers, loadsIn, piecesOf, type Container } from '../../model/packing/tree';
import { fullShipmentNumber } from '../../model/shipment';
import { leadTcn } from '../../model/shipping/tcns';
import { lookUp } from '../../model/text';

/** A box or a pallet that holds something, and so has a label to check. */
export interface Box {
  name: string;
  container: Container;
  /** What its shipping label says. A box on a pallet has none. */
  piece?: { tcn: string; number: number; of: number };
  /** Changes when its contents, its place among the others or its destination do. */
  stamp: string;
}

/** The stamp that each box had when it was checked, by its name. */
export type Checks = Record<string, string>;
export type Standing = 'checked' | 'changed' | 'unchecked';

const hasLoad = (container: Container): boolean => loadsIn(container).length > 0;

function stampOf(container: Container, place: unknown, shipment: Shipment): string {
  const { contract, order, parties } = shipment;
  const text = JSON.stringify([
    [contract, order, fullShipmentNumber(shipment), parties.shipTo.code, parties.markFor.code, place],
    loadsIn(container).map(({ line, quantity, items }) => [
      [line.clin, line.nsn, line.partNumber, line.lot, line.unit, quantity.toFixed()],
      items.map(idOf).sort(),
    ]),
  ]);
  return fingerprint(text.length, (i) => text.charCodeAt(i));
}

export const boxesToCheck = memoized((shipment: Shipment): Box[] => {
  const named = namedPacks(withStoredPacking(shipment).packs);
  const names = new Map(allContainers(piecesOf(shipment)).map((one, i) => [one, named[i]?.name ?? '']));
  const counts = new Map<string, number>();
  const pieces = piecesOf(shipment)
    .filter(hasLoad)
    .map((container) => {
      const lines = loadsIn(container).map(({ line }) => line);
      const tcn = leadTcn(lines, shipment);
      const number = (counts.get(tcn) ?? 0) + 1;
      counts.set(tcn, number);
      return { container, tcn, number };
    });
  const box = (container: Container, place: unknown): Box => ({
    name: names.get(container) ?? '',
    container,
    stamp: stampOf(container, place, shipment),
  });
  return pieces.flatMap(({ container, tcn, number }) => {
    const piece = { tcn, number, of: counts.get(tcn) ?? number };
    const carried = container.level === 'pallet' ? container.inner.filter(hasLoad) : [];
    return [
      { ...box(container, piece), piece },
      ...carried.map((inner, i) => box(inner, [number, i, carried.length])),
    ];
  });
});

export function standingOf({ name, stamp }: Box, checks: Checks): Standing {
  const checked = lookUp(checks, name);
  return !checked ? 'unchecked' : checked === stamp ? 'checked' : 'changed';
}
