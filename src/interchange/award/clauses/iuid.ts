import { isGoods } from '../../../model/shipping/shipment';
import { quoted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import { section } from '../cells';
import type { AwardDraft } from '../draft';
import { without } from '../layouts/schedule';

// DFARS 252.211-7003(c)(1) has two tables with the same headings and opposite meanings.
const TABLES = [
  { value: 'EXEMPT', start: /^\(i\) ?Delivered items for which/i, end: /^\(ii\)/, meaning: 'need no UII' },
  {
    value: 'YES',
    start: /^\(ii\) ?Items for which the Government/i,
    end: /^\(iii\)|^\(If items/i,
    meaning: 'need a UII',
  },
];
const MOST_LINES = 300;
const HEADING = /Item Description$/i;
const BLANK = /^([\W_]|N\/?A\b|NONE\b|TBD\b|NOT APPLICABLE)*$/i;
const PRINTED =
  /PAGE \d+ OF|CONTINU|\(CONT\)|ITEM UNIQUE IDENTIFICATION AND|PIIN\/SIIN|Name of Offeror|Contract Line|Exhibit|Subline/i;
const NUMBER = '\\d{4}(?:[A-Z]{2})?\\b';
const LEADING_NUMBERS = new RegExp(
  `^[\\W_]*(?:(?:SUB)?CLINS?|ITEMS?|LINES?)?[\\W_]*(${NUMBER}(?: ?(?:,|-|&|/|and|through|thru|to|, and) ?(?:CLIN )?${NUMBER})*)`,
  'i',
);
const RANGE = new RegExp(`(${NUMBER})(?: ?(?:-|through|thru|to) ?(?:CLIN )?(${NUMBER}))?`, 'gi');

/** Whether a row names this line. A heading's number names its sublines too. */
function names(row: string, clin: string): boolean {
  if (/^[\W_]*ALL( (CLINS?|LINE ITEMS|ITEMS|LINES))?\b/i.test(row)) return true;
  return [...(LEADING_NUMBERS.exec(row)?.[1] ?? '').matchAll(RANGE)].some(
    ([, from = '', to = from]) => clin >= from && clin.slice(0, to.length) <= to,
  );
}

export function readIuidTables(draft: AwardDraft, body: SourceLine[]): void {
  const lines = [...draft.terms.lines.entries()];
  const listedIn = new Map<number, string>();
  for (const { value, start, end, meaning } of TABLES) {
    const table = section(body, start, end).slice(0, MOST_LINES);
    const heading = table.slice(0, 12).findIndex(({ text }) => HEADING.test(text));
    const rows = heading < 0 ? [] : section(table.slice(heading), /^/, /^\* \* \* \*$/).slice(1);
    let isListing = false;
    for (const source of without(without(rows, BLANK), PRINTED)) {
      const named = lines.filter(([, { clin }]) => names(source.text, clin));
      for (const [i, line] of named.filter(([, own]) => own.notGoods === 'OPTION' || isGoods(own))) {
        const path = `lines.${i}.uiisRequired`;
        if ((listedIn.get(i) ?? value) !== value)
          draft.warn(
            path,
            `Line ${line.clin} stands in both tables of the IUID clause, on page ${source.page}. It is taken to need a UII: ask the contracting officer.`,
          );
        listedIn.set(i, value);
        draft.put(path, { value, groups: [], source });
      }
      // A description may wrap.
      if (!named.length && (!isListing || LEADING_NUMBERS.test(source.text)))
        draft.warn(
          '',
          `The IUID clause on page ${source.page} lists ${quoted(source.text)} among the items that ${meaning}. Set "UIIs required" on the lines that it means.`,
        );
      isListing = true;
    }
  }
}
