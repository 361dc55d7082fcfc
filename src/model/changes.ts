import { usDate } from './dates';
import type { Shipment } from './document';
import { captionAt, compare, lineName } from './paths';

/** One difference between two versions of a document, in a clerk's words. */
export interface Change {
  what: string;
  before: string;
  after: string;
}

const LIST_NAMES: Record<string, string> = {
  lines: 'lines',
  items: 'UIIs and serials',
  embedded: 'embedded items',
  acrns: 'ACRNs',
  milstrips: 'MILSTRIPs',
  productIds: 'product IDs',
  packs: 'containers',
  contents: 'entries in a container',
  unknown: 'entries not understood',
};

export const changesBetween = (before: Shipment, after: Shipment): Change[] =>
  compare(before, after).map((difference) => {
    const [first, index] = difference.path.split('.');
    const owner = first === 'lines' && index ? ` on ${lineName(after, Number(index))}` : '';
    const what =
      'list' in difference
        ? `Number of ${LIST_NAMES[difference.list] ?? 'rows'}${owner}`
        : captionAt(after, difference.path);
    return { what, before: usDate(String(difference.before)), after: usDate(String(difference.after)) };
  });
