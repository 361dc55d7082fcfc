import { endsAnAddress } from '../../../../model/shipping/address';
import type { SourceLine } from '../../award';
import type { CellRow } from '../../cells';
import { partedAtCommas } from '../address';

const TITLE = /^CONSIGNMENT INSTRUCTIONS$/;
const ENTRY = /^((?=[A-Z]{0,5}\d)[A-Z0-9]{6}) (.*)/;
const MOST_LINES = 6;

/** The addresses by their codes. They end the clauses, and an earlier clause has the same title. */
export function consignees(rows: CellRow[]): Map<string, SourceLine[]> {
  const start = rows.findIndex(({ text }) => TITLE.test(text));
  const addresses = new Map<string, SourceLine[]>();
  const listed = start < 0 ? [] : rows.slice(start);
  listed.forEach((row, i) => {
    const [, code, first = ''] = ENTRY.exec(row.text) ?? [];
    const below = code ? listed.slice(i + 1, i + MOST_LINES) : [];
    const next = below.findIndex(
      ({ text, gap }) => (ENTRY.test(text) && /Officer/i.test(text)) || (gap > 1.4 && gap < Infinity),
    );
    const room = [{ ...row, text: first }, ...(next < 0 ? below : below.slice(0, next))];
    const city = room.findIndex(({ text }) => endsAnAddress(text));
    const isToOfficer = /^(Receiving|Commanding|Supply) Officer,?$/i.test(first);
    if (code && (isToOfficer || (city > 0 && !addresses.has(code))))
      addresses.set(
        code,
        room.slice(Number(isToOfficer), city < 0 ? undefined : city + 1).flatMap(partedAtCommas),
      );
  });
  return addresses;
}
