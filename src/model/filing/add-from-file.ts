import type { Item, Line, ContractDocument } from '../document/record';
import { withPackedUiis } from '../shipping/packing/packed-uiis';
import { withValue } from '../document/paths';

export const isPackingAlone = ({ lines, packs }: ContractDocument): boolean =>
  !lines.length && packs.length > 0;

/** Adds a packing file's containers. Stored ones that are untagged, or whose tag the file repeats, are dropped. */
export function withPacking(stored: ContractDocument, { packs }: ContractDocument): ContractDocument {
  const tags = new Set(packs.map(({ tag }) => tag));
  return withPackedUiis({
    ...stored,
    packs: [...stored.packs.filter(({ tag }) => tag && !tags.has(tag)), ...packs],
  }).document;
}

/** A stored shipment with a UID list's items on one of its lines. A UII that is there already only gains what it lacks. */
export function withListedItems(stored: ContractDocument, lineIndex: number, listed: Line): ContractDocument {
  const line = stored.lines[lineIndex];
  if (!line) return stored;
  const partNumber = listed.partNumber === (line.uiiPartNumber || line.partNumber) ? '' : listed.partNumber;
  const items = [...line.items];
  const places = new Map(items.map(({ uii }, i) => [uii, i]));

  for (const item of listed.items) {
    const place = places.get(item.uii);
    const known: Item | undefined = items[place ?? -1];
    const embedded = new Map(
      [...(known?.embedded ?? []), ...item.embedded].map((inner) => [inner.uii, inner]),
    );
    items[place ?? items.length] = known
      ? { ...known, serial: known.serial || item.serial, embedded: [...embedded.values()] }
      : { ...item, partNumber };
  }
  return withValue(stored, `lines.${lineIndex}.items`, items);
}
