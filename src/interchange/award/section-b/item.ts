import { notice } from '../../../model/finding';
import { nsnDigits } from '../../../model/identifiers/nsn';
import { memoized } from '../../../model/values/memo';
import { lookUp, squashed } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { find, findAcross, loose, matchOf, type Found } from '../search';
import { MAKER_AND_PART, describedParts, quotedParts, readPart } from './parts';
import { MATERIAL, SUPPLIES, type Entry } from './split';

/** DLA's stock numbers for tests. That 52 is the Government's first article test is second-hand. */
const TESTS: Record<string, string> = {
  '52': 'GOVERNMENT FIRST ARTICLE TEST',
  '53': 'CONTRACTOR FIRST ARTICLE TEST',
  '61': 'PRODUCTION LOT TEST',
};

/** DLA's automated awards have room for no more. */
const NOUN_ROOM = 19;

const SHELF_LIFE = loose(/TYPE (II|I) \(CODE (\w)\) item with a shelf life of (\d+) months/i);
const NO_UIIS = loose(/(Item Unique Identification is not required)/i);

/** What an item's description says. Several CLINs may share it. */
const described = memoized((lines: SourceLine[]) => {
  const [first, second] = lines;
  const inCaption = first && (matchOf(first, SUPPLIES) ?? matchOf(first, MATERIAL));
  const stockNumber = inCaption?.value ? inCaption : second && matchOf(second, /^(\S+|0001 - S\d+)$/);
  const rest = lines.slice(stockNumber === inCaption || !stockNumber ? 1 : 2);
  const noun = find(
    rest.filter(({ text }) => !MAKER_AND_PART.test(text) && !/^ITEM ?DESCRIPTION:?$/.test(text)).slice(0, 1),
    /^(?:ITEM ?DESCRIPTION:? ?)?(.*)/,
  );
  return {
    stockNumber,
    noun: noun && !/^([A-Z]{2}\d{3}\b|\[)/.test(noun.value) ? noun : undefined,
    parts: describedParts(lines),
    shelfLife: findAcross(lines, SHELF_LIFE),
    noUiis: findAcross(lines, NO_UIIS),
  };
});

/** What the CLIN is for: its stock number, name, part and shelf life. */
export function readItem(draft: AwardDraft, at: string, { row, description, terms }: Entry): void {
  const item = described(description);
  const inRow: Found | undefined = row.stockNumber
    ? { value: row.stockNumber, groups: [], source: row.source }
    : undefined;
  const stockNumber = inRow ?? find(terms, MATERIAL) ?? item.stockNumber;
  const test = /^0001S0*(\d+)$/.exec(squashed(stockNumber?.value ?? ''))?.[1];
  if (test) {
    draft.put(`${at}.isTest`, stockNumber, 'Y');
    return draft.put(`${at}.noun`, stockNumber, lookUp(TESTS, test) ?? 'TEST');
  }

  if (/^\d{4}[\dA-Z -]{9,12}$/.test(stockNumber?.value ?? '')) draft.put(`${at}.nsn`, stockNumber);
  // The description above may be another item's.
  if (squashed(stockNumber?.value ?? '') !== squashed(item.stockNumber?.value ?? '')) return;
  draft.put(`${at}.noun`, item.noun);
  if (item.noun?.value.length === NOUN_ROOM)
    draft.findings.push(
      notice(
        `${at}.noun`,
        `The award may have cut the name "${item.noun.value}" short. It is kept as the award has it.`,
      ),
    );

  const quoted = quotedParts(draft, at, terms, item.noun?.value ?? '');
  readPart(
    draft,
    at,
    quoted.length ? quoted : item.parts,
    item.noun?.value ?? nsnDigits(stockNumber?.value ?? ''),
  );
  const shelfLife = item.shelfLife ?? findAcross(terms, SHELF_LIFE);
  ['shelfType', 'shelfCode', 'shelfMonths'].forEach((key, i) =>
    draft.put(`${at}.${key}`, shelfLife, shelfLife?.groups[i]),
  );
  draft.put(`${at}.uiisRequired`, item.noUiis, 'NO');
}
