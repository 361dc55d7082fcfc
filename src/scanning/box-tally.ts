import type { ContractDocument } from '../model/document/record';
import { idOf } from '../model/shipping/items';
import { allContainers, loadsIn, piecesOf, type Container } from '../model/shipping/packing/containers';
import { withStoredPacking } from '../model/shipping/packing/edit';
import { namedPacks } from '../model/shipping/packing/names';
import { fullShipmentNumber } from '../model/shipping/shipment';
import { leadTcn } from '../model/shipping/tcns';
import { fingerprintOfText } from '../model/values/fingerprint';
import { memoized } from '../model/values/memo';
import { lookUp } from '../model/values/text';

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

function stampOf(container: Container, place: unknown, shipment: ContractDocument): string {
  const { contract, order, parties } = shipment;
  const text = JSON.stringify([
    [contract, order, fullShipmentNumber(shipment), parties.shipTo.code, parties.markFor.code, place],
    loadsIn(container).map(({ line, quantity, items }) => [
      [line.clin, line.nsn, line.partNumber, line.lot, line.unit, quantity.toFixed()],
      items.map(idOf).sort(),
    ]),
  ]);
  return fingerprintOfText(text);
}

export const boxesToCheck = memoized((shipment: ContractDocument): Box[] => {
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
