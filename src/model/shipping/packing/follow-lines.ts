import { withValue } from '../../document/paths';
import type { ContractDocument } from '../../document/record';
import { linesOf } from '../../values/text';
import { idOf } from '../items';
import { mapContents, withoutClin } from './edit';

// Packs name lines by CLIN and items by UII or serial, so these edits take the packing along.

export function withClinRenamed(shipment: ContractDocument, before: string, clin: string): ContractDocument {
  const holders = (name: string): number => shipment.lines.filter((line) => line.clin === name).length;
  const isNamed = shipment.packs.length || shipment.attachments.some(({ cdrlLine }) => cdrlLine);
  if (!isNamed || holders(before) > 0 || holders(clin) > 1) return shipment;
  return {
    ...shipment,
    attachments: shipment.attachments.map((row) =>
      before && row.cdrlLine === before ? { ...row, cdrlLine: clin } : row,
    ),
    packs: mapContents(shipment.packs, (content) =>
      content.clin === before ? { ...content, clin } : content,
    ),
  };
}

export function withoutLine(shipment: ContractDocument, index: number): ContractDocument {
  const clin = shipment.lines[index]?.clin ?? '';
  const lines = shipment.lines.toSpliced(index, 1);
  return {
    ...shipment,
    lines,
    packs: lines.some((line) => line.clin === clin) ? shipment.packs : withoutClin(shipment.packs, clin),
  };
}

/** With a blank `id`, the item leaves its pack, and its place there stays open. */
export function withItemRenamed(
  shipment: ContractDocument,
  lineIndex: number,
  before: string,
  id: string,
): ContractDocument {
  const line = shipment.lines[lineIndex];
  if (!shipment.packs.length || !before || !line || line.items.some((item) => idOf(item) === before))
    return shipment;
  const renamed = (ids: string): string =>
    linesOf(ids)
      .map((held) => (held === before ? id : held))
      .filter(Boolean)
      .join('\n');
  return {
    ...shipment,
    packs: mapContents(shipment.packs, (content) =>
      content.clin === line.clin ? { ...content, ids: renamed(content.ids) } : content,
    ),
  };
}

export function withoutItem(shipment: ContractDocument, lineIndex: number, index: number): ContractDocument {
  const items = shipment.lines[lineIndex]?.items ?? [];
  const removed = items[index];
  return removed
    ? withItemRenamed(
        withValue(shipment, `lines.${lineIndex}.items`, items.toSpliced(index, 1)),
        lineIndex,
        idOf(removed),
        '',
      )
    : shipment;
}
