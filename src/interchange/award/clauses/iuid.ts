import { isGoods, isOption } from '../../../model/shipping/shipment';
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
const PAGE_HEADING =
  /PAGE \d+ OF|CONTINU|\(CONT\)|ITEM UNIQUE IDENTIFICATION AND|PIIN\/SIIN|Name of Offeror/i;
const NUMBER = '(?<![\\w./])\\d{4}(?:[A-Z]{2})?\\b';
const RANGE = new RegExp(`(${NUMBER})(?: ?(?:-|through|thru|to) ?(?:CLIN )?(${NUMBER}))?`, 'gi');
const EXCEPT = /\b(?:except|other than|excluding|but not)\b/i;
const ALL = /^[\W_]*ALL\b/i;

/** A heading's number names its sublines too. */
const isAmong = (text: string, clin: string): boolean =>
  [...text.replaceAll('/', ' ').matchAll(RANGE)].some(
    ([, from = '', to = from]) => clin >= from && clin.slice(0, to.length) <= to,
  );

function names(row: string, clin: string): boolean {
  const [listed = '', excepted = ''] = row.split(EXCEPT);
  const isAll = /^[\W_]*ALL( (CLINS?|LINE ITEMS|ITEMS|LINES))?[\W_]*(N\/A)?$/i.test(listed);
  return (isAll || isAmong(listed, clin)) && !isAmong(excepted, clin);
}

function rowsOf(body: SourceLine[], start: RegExp, end: RegExp): SourceLine[] {
  const table = section(body, start, end).slice(0, MOST_LINES);
  const heading = table.slice(0, 12).findIndex(({ text }) => HEADING.test(text));
  const rows = heading < 0 ? [] : section(table.slice(heading), /^/, /^\* \* \* \*$/).slice(1);
  return without(without(rows, BLANK), PAGE_HEADING);
}

export function readIuidTables(draft: AwardDraft, body: SourceLine[]): void {
  const lines = [...draft.terms.lines.entries()];
  const listedIn = new Map<number, string>();
  for (const { value, start, end, meaning } of TABLES)
    for (const [row, source] of rowsOf(body, start, end).entries()) {
      const named = lines.filter(([, { clin }]) => names(source.text, clin));
      for (const [i, line] of named.filter(([, own]) => isOption(own) || isGoods(own))) {
        const path = `lines.${i}.uiisRequired`;
        if ((listedIn.get(i) ?? value) !== value)
          draft.warn(
            path,
            `Line ${line.clin} stands in both tables of the IUID clause, on page ${source.page}. It is taken to need a UII: ask the contracting officer.`,
          );
        listedIn.set(i, value);
        draft.put(path, { value, groups: [], source });
      }
      // A later row with no number is a description that wrapped.
      if (!named.length && (!row || /\b\d{4}/.test(source.text) || ALL.test(source.text)))
        draft.warn(
          '',
          `The IUID clause on page ${source.page} lists ${quoted(source.text)} among the items that ${meaning}. Set "UIIs required" on the lines that it means.`,
        );
    }
}
