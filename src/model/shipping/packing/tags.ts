import type { Pack, ContractDocument } from '../../document/record';
import type { PackLevel } from '../../fields/pack';
import { TAG_FILTERS, encodeDod96 } from '../../identifiers/rfid';
import { withStoredPacking } from './edit';
import { allPacks } from './containers';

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
