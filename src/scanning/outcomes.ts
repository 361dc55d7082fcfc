import Big from 'big.js';
import { decimal } from '../model/values/decimal';
import { newRow, type Line, type ContractDocument } from '../model/document/record';
import { asInUii, parseUii } from '../model/identifiers/uii';
import { idOf, itemsOf, uiiIssuer, uiiPartsOf } from '../model/shipping/items';
import { idsIn, movePortion, withStoredPacking } from '../model/shipping/packing/edit';
import { withItemRenamed } from '../model/shipping/packing/follow-lines';
import { namedPacks } from '../model/shipping/packing/names';
import { tallyPacking } from '../model/shipping/packing/tally';
import { withValue } from '../model/document/paths';
import { counted, joined, quoted } from '../model/values/text';
import type { ScannedItem } from './envelope';
import { findItems, hasPartNumber, linesOfScan, scanned, type Found } from './matching';
import type { Scan } from './message';

/** What a scan came to. With no shipment, it was refused. */
export interface Outcome {
  message: string;
  document?: ContractDocument;
  lineIndex?: number;
  uiis?: string[];
}

const NO_CLUES = { type: 'UID1', enterprise: '', partNumber: '', lot: '', serial: '' };

/** A linear bar code of a UII has no identifier before it. */
function plainUii({ text, items }: Scan): ScannedItem[] {
  const isUii = !items.length && text.length > 7 && /\d/.test(text) && !parseUii(text, NO_CLUES).problem;
  return isUii ? [{ uii: text, type: '', partNumber: '', serial: '' }] : items;
}

/** The line whose part number the mark gives or the UII holds; the open line when the mark names no part at all. */
function lineFor(
  item: ScannedItem,
  partNumber: string,
  { lines }: ContractDocument,
  open?: Line,
): Line | undefined {
  const rest = parseUii(item.uii, NO_CLUES).serial;
  const part = (line: Line): string => asInUii(line.uiiPartNumber || line.partNumber);
  const fitting = lines.filter((line) =>
    partNumber
      ? hasPartNumber(line, partNumber)
      : item.type !== 'UID1' && part(line) && rest.startsWith(part(line)),
  );
  if (open && fitting.includes(open)) return open;
  if (fitting.length) return fitting.length === 1 ? fitting[0] : undefined;
  return partNumber ? undefined : open;
}

function addItem(
  item: ScannedItem,
  partNumber: string,
  shipment: ContractDocument,
  openIndex?: number,
): Outcome {
  const [known] = findItems(item, shipment.lines, shipment);
  if (known) return { message: `${item.uii} is already on line ${known.line.clin}.` };
  const line = lineFor(item, partNumber, shipment, shipment.lines[openIndex ?? -1]);
  if (!line) {
    const isForeign = partNumber && !shipment.lines.some((other) => hasPartNumber(other, partNumber));
    const unnamed = shipment.lines.find((other) => !other.partNumber && !other.uiiPartNumber);
    const hint = unnamed
      ? ` If it belongs on ${joined(['line', unnamed.clin])}, type that part number there and scan again.`
      : '';
    return {
      message: isForeign
        ? `Part ${partNumber} is not on this shipment.${hint}`
        : `Open the line that ${item.uii} is for, then scan it again.`,
    };
  }
  const lineIndex = shipment.lines.indexOf(line);
  const row = newRow('items', {
    uii: item.uii,
    type: item.type,
    serial: item.uii.endsWith(item.serial) ? '' : item.serial,
  });
  const { problem, serial, type, enterprise } = uiiPartsOf(row, line, shipment);
  if (problem) return { message: problem };
  const issuer = uiiIssuer(line, shipment);
  const isUnlikeTheRest =
    type === 'UID1' &&
    !item.type &&
    line.items.some((other) => other.uii && uiiPartsOf(other, line, shipment).type === 'UID2');
  if (isUnlikeTheRest || (type === 'UID1' && issuer && enterprise !== issuer)) {
    return {
      message: `${item.uii} does not look like an item of line ${line.clin}. If it is one, type it in.`,
    };
  }

  // A row that is blank, or that holds this item's serial alone, is filled before one is added.
  const bySerial = line.items.findIndex((other) => !other.uii && other.serial === (item.serial || serial));
  const place = bySerial >= 0 ? bySerial : line.items.findIndex((other) => !idOf(other));
  const count = itemsOf(line).length + (bySerial < 0 ? 1 : 0);
  if (decimal(line.quantity)?.lt(count))
    return {
      message: `Line ${line.clin} already has its ${line.quantity}. Raise its quantity to add ${item.uii}.`,
    };
  const items = place < 0 ? [...line.items, row] : line.items.with(place, row);
  const added = withItemRenamed(
    withValue(shipment, `lines.${lineIndex}.items`, items),
    lineIndex,
    line.items[place]?.serial ?? '',
    item.uii,
  );
  return {
    document: added,
    lineIndex,
    message: `Added ${item.uii} to line ${line.clin}: ${count}${line.quantity && ` of ${line.quantity}`}.`,
  };
}

/** Adds a scan's UIIs to their line: all of them, or none. */
export function scanToAdd(scan: Scan, shipment: ContractDocument, openIndex?: number): Outcome {
  const items = plainUii(scan).filter(({ uii }) => uii);
  let outcome: Outcome = { document: shipment, message: '' };
  for (const item of items) {
    if (outcome.document)
      outcome = addItem(item, item.partNumber || scanned(scan, 'partNumber'), outcome.document, openIndex);
  }
  return items.length
    ? { ...outcome, uiis: items.map(({ uii }) => uii) }
    : { message: `${quoted(scan.fields[0]?.value ?? scan.text)} holds no UII. Scan the item's 2D mark.` };
}

function packItems(found: Found[], shipment: ContractDocument, path: string): Outcome {
  const packs = namedPacks(withStoredPacking(shipment).packs);
  let packed = shipment;
  for (const { line, item } of found) {
    const id = idOf(item);
    const holder = packs.find(({ pack }) =>
      pack.contents.some((content) => content.clin === line.clin && idsIn(content, shipment).includes(id)),
    );
    if (holder) return { message: `${id} is already in ${holder.name}.` };
    // A box that was counted out without its items named has a place waiting.
    const waiting = packs
      .find((entry) => entry.path === path)
      ?.pack.contents.some(
        (content) => content.clin === line.clin && Number(content.quantity) > idsIn(content, shipment).length,
      );
    packed = movePortion(
      packed,
      { clin: line.clin, ids: [id], quantity: new Big(waiting ? 0 : 1) },
      undefined,
      path,
    );
  }
  return {
    document: packed,
    message: found.length > 1 ? counted(found.length, 'item') : idOf((found[0] as Found).item),
  };
}

function packUnit(line: Line, shipment: ContractDocument, path: string): Outcome {
  const { remaining } = tallyPacking(shipment)[shipment.lines.indexOf(line)] ?? {};
  if (itemsOf(line).length)
    return { message: `Line ${line.clin} is serialized. Scan the bar code that names the item.` };
  if (!remaining?.gt(0)) return { message: `All ${line.quantity} of line ${line.clin} are packed already.` };
  const size = decimal(line.unitPack) ?? new Big(1);
  const quantity = size.lt(remaining) ? size : remaining;
  return {
    document: movePortion(shipment, { clin: line.clin, ids: [], quantity }, undefined, path),
    message: `${quantity.toFixed()} ${line.unit} of line ${line.clin}`,
  };
}

/** Puts what was scanned into a pack: the items it names, or else one unit pack of its line. */
export function scanToPack(scan: Scan, shipment: ContractDocument, path: string): Outcome {
  const named = linesOfScan(scan, shipment);
  const isPlain = !scan.text.startsWith('[)>');
  const wanted = isPlain && !named.length ? [{ uii: '', serial: scan.text }] : scan.items;
  const matches = wanted.map((item) => {
    const byUii = isPlain ? findItems({ uii: item.serial, serial: '' }, shipment.lines, shipment) : [];
    const isLineGiven = !item.uii && (scanned(scan, 'nsn') || scanned(scan, 'partNumber'));
    return byUii.length ? byUii : findItems(item, isLineGiven ? named : shipment.lines, shipment);
  });

  const stray = wanted[matches.findIndex((found) => !found.length)];
  if (stray || (!wanted.length && !named.length))
    return {
      message: `${stray?.uii || stray?.serial || scanned(scan, 'nsn') || 'That'} is not on this shipment.`,
    };
  if (matches.some((found) => found.length > 1) || (!wanted.length && named.length > 1))
    return { message: 'That could be on more than one line. Move it into the box by hand.' };

  const outcome = wanted.length
    ? packItems(matches.flat(), shipment, path)
    : packUnit(named[0] as Line, shipment, path);
  const box = outcome.document && namedPacks(outcome.document.packs).find((entry) => entry.path === path);
  return box ? { ...outcome, message: `Packed ${outcome.message} in ${box.name}.` } : outcome;
}
