import { decimal } from '../values/decimal';
import { newRow, type Item, type Line, type ContractDocument } from '../document/record';
import { Refusal } from '../finding';
import { rangeEnds, serialRange, possibleRange, type SerialRange } from '../identifiers/serial-range';
import { asInUii, uiiPrefix } from '../identifiers/uii';
import { uiiIssuer } from './items';
import { LIMITS } from '../limits';
import { isLot } from './shipment';
import { quoted, straightened, withCommas } from '../values/text';

/** What to make of each entry: a UII of one construct, a serial alone, or (`UII`) a whole UII as it stands. */
export type Making = 'UID2' | 'UID1' | 'serial' | 'UII';

function itemMaker(making: Making, line: Line, shipment: ContractDocument): (entry: string) => Item {
  if (making === 'serial') return (serial) => newRow('items', { serial });
  if (making === 'UII') {
    return (entry) => {
      const [uii, serial = ''] = entry.split(/[|\t]/).map((part) => part.trim());
      return newRow('items', { uii, serial });
    };
  }
  const issuer = uiiIssuer(line, shipment);
  const part = asInUii(line.uiiPartNumber || line.partNumber);
  if (!issuer)
    throw new Refusal(
      "A UII starts with its issuer's CAGE. Enter the prime contractor's code under Parties first.",
    );
  if (making === 'UID2' && !part)
    throw new Refusal('Construct 2 needs the part number. Enter it on the line first.');
  return (serial) =>
    newRow('items', { type: making, uii: `${uiiPrefix(issuer)}${making === 'UID2' ? part : ''}${serial}` });
}

/** Items from a column of entries, each a value or a range such as `1001 - 1025`. Throws a `Refusal` that says what is wrong. */
export function itemsFrom(text: string, making: Making, line: Line, shipment: ContractDocument): Item[] {
  let room = shipment.lines.reduce((left: number, { items }) => left - items.length, LIMITS.items);
  const entries = straightened(text)
    .toUpperCase()
    .split(/[\r\n,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  const values = entries.flatMap((entry) => {
    const ends = rangeEnds(entry);
    const range = ends && serialRange(...ends);
    if (ends && !range)
      throw new Refusal(
        `${quoted(entry)} is not a range: its ends must count upward and share their letters.`,
      );
    room -= range?.count ?? 1;
    if (room < 0)
      throw new Refusal(`A document can hold ${withCommas(LIMITS.items)} UIIs and serial numbers.`);
    return range?.serials() ?? [entry];
  });
  return values.length ? values.map(itemMaker(making, line, shipment)) : [];
}

const ENTRY = /[^\s,;](?:[^\r\n,;]*[^\s,;])?/g;

/** Puts spaces around the hyphen of each entry that could be a range, so that it is read as a range. */
export const withRangesSpaced = (text: string): string =>
  straightened(text).replace(ENTRY, (entry) => possibleRange(entry.toUpperCase())?.spaced ?? entry);

/** The first serial of a line that could be a range, while the line still lacks items. */
export function rangeOnOffer(line: Line): (SerialRange & { spaced: string; index: number }) | undefined {
  if (decimal(line.quantity)?.lte(line.items.length) && !isLot(line)) return undefined;
  for (const [index, { uii, serial }] of line.items.entries()) {
    const range = !uii && serial.includes('-') && possibleRange(serial);
    if (range) return { ...range, index };
  }
  return undefined;
}
