import type { ContractDocument } from '../../model/document/record';
import { taggedPacking, type Package } from '../../model/shipping/packing/tagged';
import { chunked } from '../../model/values/text';
import type { Loop, Segment } from './segment';

function packLoop({ tag, items, quantities, inner }: Package, withSerials: boolean): Loop {
  const pairs = [...quantities].map(([clin, quantity]) => [clin, quantity.toFixed()]);
  return {
    level: 'P',
    segments: [
      ['REF', 'JH', '', tag],
      items.map(({ uii, serial }): Segment | false =>
        uii ? ['REF', 'U3', '', uii] : withSerials && ['REF', 'SE', serial],
      ),
      chunked(pairs, 10).map((ten): Segment => ['SDQ', 'ZZ', '', ...ten.flat()]),
    ],
    children: inner.map((child) => packLoop(child, withSerials)),
  };
}

/** 856 Property guide, 1.13 and 1.23. */
export const packLoops = (shipment: ContractDocument, withSerials = false): Loop[] =>
  taggedPacking(shipment).packages.map((outer) => packLoop(outer, withSerials));
