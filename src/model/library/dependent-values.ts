import type { ContractDocument } from '../document/record';
import { nsnDigits } from '../identifiers/nsn';
import { NO_SHELF_DATES } from '../marking/shelf-life';
import { pathInSameRow, valueAt, withValue } from '../document/paths';
import { PARTY_KEYS } from './addresses';
import { PART_KEYS } from './parts';

const OF_A_PART = [...PART_KEYS.filter((key) => key !== 'unit'), ...Object.keys(NO_SHELF_DATES)];

/**
 * The paths of the values that go stale when the value at `path` changes. None if the old value was an incomplete
 * code or NSN, since nothing can have come from it.
 */
function dependentsOf(path: string, before: string, now: string): string[] {
  const beside = (keys: readonly string[]): string[] =>
    keys.map((key) => pathInSameRow(path, key)).filter((other) => other !== path);
  switch (path.replace(/\.\w+\./, '.')) {
    case 'parties.code':
      return before.length < 5
        ? []
        : [...beside(PARTY_KEYS), ...(path.includes('payOffice') ? ['paySystem'] : [])];
    case 'lines.partNumber':
      return beside(OF_A_PART);
    case 'lines.nsn':
      return nsnDigits(before) && nsnDigits(before) !== nsnDigits(now) ? beside(OF_A_PART) : [];
    case 'lines.unit':
      return beside(['wawfUnit', 'unitMeasure']);
    case 'mode':
      return ['wawfMode'];
    default:
      return [];
  }
}

/** A document whose value at `path` has just changed from `before`, without what went with the old value. */
export function withoutDependents(
  document: ContractDocument,
  path: string,
  before: string,
): ContractDocument {
  const now = String(valueAt(document, path));
  const stale = before && before !== now ? dependentsOf(path, before, now) : [];
  return stale.reduce((rest, other) => (valueAt(rest, other) ? withValue(rest, other, '') : rest), document);
}
