import type { Shipment } from '../../model/document';
import { piecesOf, type Container, type Load } from '../../model/packing/tree';
import { chunked } from '../../model/text';
import type { Loop, Segment } from './segment';

/** What lies in a container or in untagged ones inside it, and the tagged ones beneath. */
function opened(container: Container): { loads: Load[]; tagged: Container[] } {
  const untagged = container.inner.filter(({ tag }) => !tag).map(opened);
  return {
    loads: [...container.loose, ...untagged.flatMap(({ loads }) => loads)],
    tagged: [...container.inner.filter(({ tag }) => tag), ...untagged.flatMap(({ tagged }) => tagged)],
  };
}

function packLoop(container: Container, withSerials: boolean): Loop {
  const { loads, tagged } = opened(container);
  const quantities = new Map<string, Load['quantity']>();
  for (const { line, quantity } of loads)
    quantities.set(line.clin, quantity.plus(quantities.get(line.clin) ?? 0));
  const pairs = [...quantities].map(([clin, quantity]) => [clin, quantity.toFixed()]);
  const items = loads.flatMap((load) => load.items);
  return {
    level: 'P',
    segments: [
      ['REF', 'JH', '', container.tag],
      items.map(({ uii, serial }): Segment | false =>
        uii ? ['REF', 'U3', '', uii] : withSerials && ['REF', 'SE', serial],
      ),
      chunked(pairs, 10).map((ten): Segment => ['SDQ', 'ZZ', '', ...ten.flat()]),
    ],
    children: tagged.map((inner) => packLoop(inner, withSerials)),
  };
}

/** WAWF knows a package by its RFID tag, so only tagged containers are loops (856 Property guide, 1.13 and 1.23). */
export function packLoops(shipment: Shipment, withSerials = false): Loop[] {
  if (shipment.rfid === 'L' || shipment.rfid === 'N') return [];
  const whole: Container = { level: 'pallet', path: '', tag: '', loose: [], inner: piecesOf(shipment) };
  return opened(whole).tagged.map((container) => packLoop(container, withSerials));
}
