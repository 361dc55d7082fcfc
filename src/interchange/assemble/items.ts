import { decimal } from '../../model/values/decimal';
import { newRow, type Item } from '../../model/document/record';
import { rangeEnds, serialRange } from '../../model/identifiers/serial-range';
import { serialOf, uiiPartsOf } from '../../model/shipping/items';
import type { Apply, Draft, OpenLine, Place } from './draft';
import { keepUnknown } from './unknown';

function lastItem({ row, path }: OpenLine): Place<Item> | undefined {
  const item = row.items.at(-1);
  return item && { row: item, path: `${path}.items.${row.items.length - 1}` };
}

/** UID, UID1 and UID2: `UII` or `UII|serial`. */
export const applyUii =
  (type: string): Apply =>
  (draft, statement) => {
    if (!statement.value) return;
    const line = draft.currentLine(statement);
    if (/^(EXEMPT|YES|NO)$/i.test(statement.value)) return draft.put(line, 'uiisRequired', statement);

    const [uii, ...serial] = statement.value.split('|');
    draft.countItems(1, statement);
    const item = draft.append(
      line,
      'items',
      newRow('items', { type, partNumber: line.laterPartNumber }),
      statement,
    );
    draft.put(item, 'uii', statement, uii);
    if (serial.length) draft.put(item, 'serial', statement, serial.join('|'));
  };

/** Sets one value of the UII that was read last. */
export const applyToItem =
  (key: 'type' | 'partNumber'): Apply =>
  (draft, statement) => {
    const item = lastItem(draft.currentLine(statement));
    if (item) draft.put(item, key, statement);
    else keepUnknown(draft, statement, `${statement.keyword} has no UII to go with.`);
  };

export const applyUiiPartNumber: Apply = (draft, statement) => {
  const line = draft.currentLine(statement);
  if (!line.row.uiiPartNumber || !line.row.items.length) return draft.put(line, 'uiiPartNumber', statement);
  const partNumber = statement.value.toUpperCase();
  line.laterPartNumber = partNumber === line.row.uiiPartNumber ? '' : partNumber;
};

/** EMBED: `UII | part number | description | serial`. */
export const applyEmbedded: Apply = (draft, statement) => {
  if (!statement.value) return;
  const line = draft.currentLine(statement);
  const parent = lastItem(line);
  if (!parent)
    return keepUnknown(
      draft,
      statement,
      `${statement.keyword} must follow the UID of the item that holds it.`,
    );

  draft.countItems(1, statement);
  const place = draft.append(parent, 'embedded', newRow('embedded'), statement);
  const [uii, partNumber, noun, ...serial] = statement.value.split('|');
  const values = {
    uii,
    partNumber: partNumber?.trim() || line.embeddedPartNumber,
    noun,
    serial: serial.join('|'),
  };
  for (const [key, value] of Object.entries(values)) if (value) draft.put(place, key, statement, value);
};

export const applyEmbeddedPartNumber: Apply = (draft, statement) => {
  draft.currentLine(statement).embeddedPartNumber = statement.value;
};

/** SN: one serial, a list with commas, or a range. */
export const applySerials: Apply = (draft, statement) => {
  const line = draft.currentLine(statement);
  for (const entry of statement.value.toUpperCase().split(/[,;\n]/)) {
    const text = entry.trim();
    if (!text) continue;
    const ends = rangeEnds(text);
    const range = ends && serialRange(...ends);
    draft.countItems(range?.count ?? 1, statement);
    for (const serial of range?.serials() ?? [text]) line.serials.push({ serial, line: statement.line });
  }
};

/** Adds a line's SN values as items, but for those that its UIIs already stand for. */
export function settleSerials(draft: Draft, line: OpenLine): void {
  if (!line.serials.length) return;
  const { row, path } = line;
  const named = new Set(row.items.map((item) => serialOf(item, row, draft.document)));
  const serials = line.serials.filter(({ serial }) => !named.delete(serial));

  const unnamed = row.items.filter(
    (item) => !item.serial && uiiPartsOf(item, row, draft.document).type !== 'UID2',
  );
  const first = serials[0];
  if (first && unnamed.length === serials.length && decimal(row.quantity)?.eq(row.items.length)) {
    unnamed.forEach((item, i) => (item.serial = serials[i]?.serial ?? ''));
    return draft.report(
      'notice',
      `${path}.items`,
      first,
      'The serial numbers were paired with the UIIs in the order given. Write UII|serial to be sure.',
    );
  }
  for (const entry of serials) draft.append(line, 'items', newRow('items', { serial: entry.serial }), entry);
}
