import { notice } from '../../../../model/finding';
import { nsnDigits } from '../../../../model/identifiers/nsn';
import { memoized } from '../../../../model/values/memo';
import { lookUp, squashed } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import type { AwardDraft } from '../../draft';
import { isCaption, isSentence, withoutStrayCommas } from '../../prose';
import { find, findAcross, loose, matchOf, type Found } from '../../search';
import { readPart } from '../parts';
import { MAKER_AND_PART, describedParts, quotedParts } from './parts';
import { MATERIAL, SUPPLIES, type Entry } from './split';

/** DLA's stock numbers for tests. That 52 is the Government's first article test is second-hand. */
const TESTS: Record<string, string> = {
  '52': 'GOVERNMENT FIRST ARTICLE TEST',
  '53': 'CONTRACTOR FIRST ARTICLE TEST',
  '61': 'PRODUCTION LOT TEST',
};

/** DLA's automated awards cut an item's name off at this many characters. */
const NOUN_ROOM = 19;

const SHELF_LIFE = loose(/TYPE (II|I) \(CODE (\w)\) item with a shelf life of (\d+) months/i);
const NO_UIIS = loose(/(Item Unique Identification is not required)/i);

const NAME = /^(?:(?:ITEM ?DESCRIPTION|ITEM ?NAME|NOMENCLATURE|NOUN|NAME)(?: ?:|(?<=DESCRIPTION)) ?)?(.*)/i;
/** Clothing is described by its product group, for all the NSNs of its sizes. */
const PRODUCT_GROUP = /^PGC\b/;
/** Notices that may stand where the name does. */
const NOTICE =
  /^(NO|NOT|NOTE|SEE) |CRITICAL (APPLICATION|SAFETY)|SOURCE CONTROL|(APPROVED|RESTRICTED|SOLE) SOURCE|SUBSTITUTES?\b| ITEM$/;
const MOST_NAME_LINES = 3;

function nameIn(source: SourceLine): Found | undefined {
  const found = matchOf(source, NAME);
  const value = withoutStrayCommas(found?.value ?? '');
  const isName =
    /[A-Z]{2}/i.test(value) &&
    !/^([A-Z]{2}\d{3}\b|\[)|: |P\/N/.test(value) &&
    !isCaption(value) &&
    !isSentence(value);
  return found && isName ? { ...found, value } : undefined;
}

/** A manual award repeats the name below the row, wrapped, and perhaps cut short. */
function nameBelow({ row, terms }: Entry): Found | undefined {
  const end = terms.findIndex(
    ({ text }, i) => i >= MOST_NAME_LINES || text.includes(':') || isSentence(text),
  );
  const [first] = terms;
  const text = terms
    .slice(0, end < 0 ? undefined : end)
    .map((line) => line.text)
    .join(' ')
    .replaceAll(' ,', ',');
  return row.stockNumber && first ? nameIn({ ...first, text }) : undefined;
}

/** What an item's description says. Several CLINs may share it. */
const described = memoized((lines: SourceLine[]) => {
  const [first, second] = lines;
  const inCaption = first && (matchOf(first, SUPPLIES) ?? matchOf(first, MATERIAL));
  const stockNumber = inCaption?.value ? inCaption : second && matchOf(second, /^(\S+|0001 - S\d+)$/);
  const rest = lines.slice(stockNumber === inCaption || !stockNumber ? 1 : 2);
  const [named] = rest.filter(
    ({ text }) =>
      !MAKER_AND_PART.test(text) && !NOTICE.test(text) && !/^ITEM ?(DESCRIPTION|NAME):?$/.test(text),
  );
  return {
    stockNumber,
    noun: named && nameIn(named),
    parts: describedParts(lines),
    shelfLife: findAcross(lines, SHELF_LIFE),
    noUiis: findAcross(lines, NO_UIIS),
  };
});

/** The description above a row may be another item's. */
export function describes({ row, description, terms }: Entry): boolean {
  const own = row.stockNumber ?? find(terms, MATERIAL)?.value;
  const { value = '' } = described(description).stockNumber ?? {};
  return own === undefined || squashed(own) === squashed(value) || PRODUCT_GROUP.test(value);
}

/** The first row below a description should be that item's. */
export function checkStockNumber(draft: AwardDraft, index: number, entry: Entry): void {
  const { nsn = '', clin } = draft.terms.lines[index] ?? {};
  const above = described(entry.description).stockNumber?.value ?? '';
  if (nsn && /^\d{13}$/.test(squashed(above)) && !describes(entry))
    draft.warn(
      `lines.${index}.nsn`,
      `Line ${clin} has NSN ${nsn} in its row, but the description above it is of ${above}. The row's is used: check it.`,
    );
}

/** What the CLIN is for: its stock number, name, part and shelf life. */
export function readItem(draft: AwardDraft, at: string, entry: Entry): void {
  const { row, description, terms } = entry;
  const item = described(description);
  const inRow: Found | undefined = row.stockNumber
    ? { value: row.stockNumber, groups: [], source: row.source }
    : undefined;
  const stockNumber = inRow ?? find(terms, MATERIAL) ?? item.stockNumber;
  const test = /^0001S0*(\d+)$/.exec(squashed(stockNumber?.value ?? ''))?.[1];
  if (test) {
    draft.put(`${at}.isTest`, stockNumber, 'Y');
    draft.placed.push(stockNumber?.value ?? '');
    return draft.put(`${at}.noun`, stockNumber, lookUp(TESTS, test) ?? 'TEST');
  }

  if (/^\d{4}[\dA-Z -]{9,12}$/.test(stockNumber?.value ?? '')) draft.put(`${at}.nsn`, stockNumber);
  const below = nameBelow(entry);
  const isOwn = describes(entry);
  const isSameItem = squashed(stockNumber?.value ?? '') === squashed(item.stockNumber?.value ?? '');
  const noun = (isSameItem && item.noun) || below || (isOwn ? item.noun : undefined);
  draft.put(`${at}.noun`, noun);
  const words = (noun?.value ?? '').split(/\W+/);
  const isRepeat = ({ text }: SourceLine): boolean =>
    text.split(/\W+/).every((part) => words.some((word) => word.startsWith(part)));
  if (below)
    draft.placed.push(
      ...terms.slice(0, MOST_NAME_LINES).flatMap((line) => (isRepeat(line) ? line.text : [])),
    );
  if (!isOwn) return;

  draft.placed.push(item.stockNumber?.value ?? '');
  if (noun?.value.length === NOUN_ROOM)
    draft.findings.push(
      notice(
        `${at}.noun`,
        `The award may have cut the name "${noun.value}" short. It is kept as the award has it.`,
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
