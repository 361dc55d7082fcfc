import { notice } from '../../../model/finding';
import { nsnDigits } from '../../../model/identifiers/nsn';
import { memoized } from '../../../model/memo';
import { joined, listed, lookUp, squashed } from '../../../model/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { distinctBy, find, findAcross, findAll, loose, matchOf, type Found } from '../search';
import { MATERIAL, SUPPLIES, type Entry } from './split';

/** DLA's stock numbers for tests. That 52 is the Government's first article test is second-hand. */
const TESTS: Record<string, string> = {
  '52': 'GOVERNMENT FIRST ARTICLE TEST',
  '53': 'CONTRACTOR FIRST ARTICLE TEST',
  '61': 'PRODUCTION LOT TEST',
};

/** DLA's automated awards have room for no more. */
const NOUN_ROOM = 19;

const MAKER_AND_PART = loose(/^MFR\.? CAGE: (\w{5}) P\/N: (\S.*)/);
const QUOTED_PART = loose(/^CAGE\/PN: (\w{5})[ /,-]*(\S.*)/);
const SOURCE = /^(.{2,80}?) ?((?=[A-Z]{0,4}\d)[0-9A-HJ-NP-Z]{5}) ?P\/N:? ?(\S.{0,31})$/;
const PIECE = loose(/^PART PIECE NUMBER: (\S.*)/);
const SHELF_LIFE = loose(/TYPE (II|I) \(CODE (\w)\) item with a shelf life of (\d+) months/i);
const NO_UIIS = loose(/(Item Unique Identification is not required)/i);

interface Part {
  number: string;
  cage: string;
  maker: string;
  source: SourceLine;
}

const namedParts = (lines: SourceLine[], pattern: RegExp): Part[] =>
  findAll(lines, pattern).map(({ groups: [cage = '', number = ''], source }) => ({
    cage,
    number,
    maker: '',
    source,
  }));

/** Of a drawing item's numbers, those of the basic drawing count before those of a reference. */
function pieceNumbers(lines: SourceLine[]): Part[] {
  let isBasic = false;
  const pieces = lines.flatMap((source) => {
    if (source.text.startsWith('IAW')) isBasic = /^IAW ?BASIC/.test(source.text);
    const number = matchOf(source, PIECE)?.value;
    return number ? { number, cage: '', maker: '', source, isBasic } : [];
  });
  return pieces.some((piece) => piece.isBasic) ? pieces.filter((piece) => piece.isBasic) : pieces;
}

/** What an item's description says. Several CLINs may share it. */
const described = memoized((lines: SourceLine[]) => {
  const [first, second] = lines;
  const inCaption = first && (matchOf(first, SUPPLIES) ?? matchOf(first, MATERIAL));
  const stockNumber = inCaption?.value ? inCaption : second && matchOf(second, /^(\S+)$/);
  const rest = lines.slice(stockNumber === inCaption || !stockNumber ? 1 : 2);
  const noun = find(
    rest.filter(({ text }) => !MAKER_AND_PART.test(text) && !/^ITEM ?DESCRIPTION:?$/.test(text)).slice(0, 1),
    /^(?:ITEM ?DESCRIPTION:? ?)?(.*)/,
  );
  const sources = findAll(lines, SOURCE).map(({ groups: [maker = '', cage = '', number = ''], source }) => ({
    maker,
    cage,
    number,
    source,
  }));
  return {
    stockNumber,
    noun: noun && !/^([A-Z]{2}\d{3}\b|\[)/.test(noun.value) ? noun : undefined,
    parts:
      [namedParts(lines, MAKER_AND_PART), sources, pieceNumbers(lines)].find(({ length }) => length) ?? [],
    shelfLife: findAcross(lines, SHELF_LIFE),
    noUiis: findAcross(lines, NO_UIIS),
  };
});

/** Nothing in an award says which of several sources was quoted. */
function readPart(draft: AwardDraft, at: string, all: Part[], item: string): void {
  const parts = distinctBy(all, ({ number, cage }) => `${number} ${cage}`);
  const [first, second] = parts;
  if (!first) return;
  if (parts.some(({ number }) => number !== first.number))
    return draft.ask({
      text: `The award names several parts for ${item}. Which one do you supply?`,
      options: parts.map(({ number, cage, maker, source }) => ({
        label: joined([number, cage && `of ${joined([maker, maker ? `(${cage})` : cage])}`]),
        values: { [`${at}.partNumber`]: number, [`${at}.manufacturer`]: cage },
        source,
      })),
    });
  const found = { value: first.number, groups: [], source: first.source };
  draft.put(`${at}.partNumber`, found);
  if (!second) return draft.put(`${at}.manufacturer`, found, first.cage);
  const makers = listed(parts.slice(0, 6).map(({ cage }) => cage));
  draft.findings.push(
    notice(
      `${at}.manufacturer`,
      `Part ${first.number} has several makers (${makers}), so the maker's CAGE is left blank.`,
    ),
  );
}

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

  const quoted = namedParts(terms, QUOTED_PART);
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
