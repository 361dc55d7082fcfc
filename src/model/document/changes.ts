import type { Fields } from '../fields/field';
import { usDate } from '../values/dates';
import { captionAt, compare, lineName } from './paths';
import { SHAPES, type ContractDocument } from './record';

/** One difference between two versions of a document, in a clerk's words. */
export interface Change {
  what: string;
  before: string;
  after: string;
}

export const changesBetween = (before: ContractDocument, after: ContractDocument): Change[] =>
  compare(before, after).map((difference) => {
    const [first, index] = difference.path.split('.');
    const owner = first === 'lines' && index ? ` on ${lineName(after, Number(index))}` : '';
    const what =
      'list' in difference
        ? `Number of ${SHAPES[difference.list].name}${owner}`
        : captionAt(after, difference.path);
    return { what, before: usDate(String(difference.before)), after: usDate(String(difference.after)) };
  });

/** The fields that differ between two versions of an address or a part. */
export const entryChanges = (
  fields: Fields,
  before: Record<string, string>,
  after: Record<string, string>,
): Change[] =>
  Object.entries(fields)
    .map(([key, { caption }]) => ({ what: caption, before: before[key] ?? '', after: after[key] ?? '' }))
    .filter((change) => change.before !== change.after);
