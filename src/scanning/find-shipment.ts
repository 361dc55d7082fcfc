import type { ContractDocument } from '../model/document/record';
import type { Meaning } from './identifiers';
import { checkLabel, cluesOf, scanned } from './matching';
import { readScan } from './message';

/** What tells one shipment from another, the most telling first. */
const TELLING: Meaning[] = ['uii', 'tcn', 'shipment', 'serial', 'nsn', 'partNumber', 'contract'];
const NO_CLUES = { partNumbers: [], hasUii: (): boolean => false, shapes: [] };

/** The values to look for among the stored documents. None when the scanner ran the fields together. */
export const searchTerms = (codes: string[]): string[] =>
  codes.flatMap((code) => {
    const scan = readScan(code, NO_CLUES);
    if (scan.isRunTogether) return [];
    const values = [scan.items[0]?.uii, ...TELLING.map((meaning) => scanned(scan, meaning))];
    return values.find(Boolean) ?? scan.fields[0]?.value ?? [];
  });

/** How well a label fits a shipment: zero if it is another's. A UII or a TCN is enough, even on an outdated label. */
export function fitOf(codes: string[], shipment: ContractDocument): number {
  const clues = cluesOf(shipment);
  const scans = codes.map((code) => readScan(code, clues));
  if (scans.some(({ isRunTogether }) => isRunTogether)) return 1;
  const fields = checkLabel(scans, shipment);
  const matching = fields.filter(({ matches }) => matches);
  const isCertain = matching.some(({ meaning }) => meaning === 'uii' || meaning === 'tcn');
  const isAnothers = fields.some(
    ({ meaning, matches }) => matches === false && meaning && TELLING.includes(meaning),
  );
  return isCertain ? 100 + matching.length : isAnothers ? 0 : matching.length;
}
