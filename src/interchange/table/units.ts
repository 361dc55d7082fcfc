import { lookUp } from '../../model/values/text';

/** How the numbers of a column become those of its field. */
export interface Conversion {
  times: number;
  over: number;
  /** Units of issue that need no conversion: a price per 100 is already the unit price of an item issued by HD. */
  issuedAs?: string[];
  /** It is a length, so a cell holds a box's three sides. */
  isLength?: boolean;
}

type Units = [spellings: RegExp, conversion: Conversion][];

const SAME: Conversion = { times: 1, over: 1 };

// The pound is 453.59237 g and the inch 2.54 cm, exactly.
const WEIGHTS: Units = [
  [/^(LBS?|POUNDS?)$/, SAME],
  [/^(OZS?|OUNCES?)$/, { times: 1, over: 16 }],
  [/^(KGS?|KILOS?|KILOGRAMS?)$/, { times: 1000, over: 453.59237 }],
  [/^(G|GMS?|GRAMS?)$/, { times: 1, over: 453.59237 }],
];

const CUBIC_CM_IN_FOOT = 28_316.846592;
const cubed = (unit: string): RegExp => new RegExp(`^((CU|CUBIC)(${unit})|(${unit})3)$`);
const FOOT = 'FT|FOOT|FEET';
const INCH = 'IN|INCH|INCHES';
const CM = 'CM|CENTIMET(ER|RE)S?';
const MM = 'MM|MILLIMET(ER|RE)S?';
const METER = 'M|MET(ER|RE)S?';
const LENGTHS: [string, Conversion][] = [
  [FOOT, SAME],
  [INCH, { times: 1, over: 1728 }],
  [CM, { times: 1, over: CUBIC_CM_IN_FOOT }],
  [MM, { times: 0.001, over: CUBIC_CM_IN_FOOT }],
  [METER, { times: 1e6, over: CUBIC_CM_IN_FOOT }],
];

const CUBES: Units = [
  ...LENGTHS.map(([unit, conversion]): Units[number] => [cubed(unit), conversion]),
  ...LENGTHS.map(([unit, conversion]): Units[number] => [
    new RegExp(`^(${unit})$`),
    { ...conversion, isLength: true },
  ]),
  [/^(CF|CFT)$/, SAME],
  [/^CC$/, { times: 1, over: CUBIC_CM_IN_FOOT }],
  [/^(L|LIT(ER|RE)S?)$/, { times: 1000, over: CUBIC_CM_IN_FOOT }],
  [/^CBM$/, { times: 1e6, over: CUBIC_CM_IN_FOOT }],
];

const PRICES: Units = [
  [/^(PER)?(1|E|EA|EACH|UNIT|PC|PIECE|ITEM|UI|UOM)$/, SAME],
  [/^(PER)?(100|C|HD|HUNDRED)(EA|PCS|PIECES|UNITS)?$/, { times: 1, over: 100, issuedAs: ['HD', 'C'] }],
  [/^(PER)?(1000|M|K|MX|THOUSAND)(EA|PCS|PIECES|UNITS)?$/, { times: 1, over: 1000, issuedAs: ['MX', 'M'] }],
  [/^(PER)?(DZ|DOZ|DOZEN)$/, { times: 1, over: 12, issuedAs: ['DZ'] }],
];

const MONEY: Units = [
  [/^(US|USD|(US)?DOLLARS?)?$/, SAME],
  [/^(CENTS?|¢)$/, { times: 1, over: 100 }],
];

const MONTHS: Units = [
  [/^(MOS?|MONTHS?)$/, SAME],
  [/^(YRS?|YEARS?)$/, { times: 12, over: 1 }],
];

/** By target: the unit that its field is in, and those that are converted to it. */
const MEASURES: Record<string, [name: string, units: Units]> = {
  'line.weight': ['lb', WEIGHTS],
  'line.unitWeight': ['lb', WEIGHTS],
  'header.weight': ['lb', WEIGHTS],
  'line.cube': ['cubic feet', CUBES],
  'line.shelfMonths': ['months', MONTHS],
  'line.unitPrice': ['a unit', [...PRICES, ...MONEY]],
  'line.statedAmount': ['dollars', MONEY],
  'header.statedTotal': ['dollars', MONEY],
};

const spelled = (words: string): string =>
  words
    .normalize('NFKC')
    .toUpperCase()
    .replace(/^IN\s+(?=[^\s3^])/, '')
    .replace(/^(US\$|USD|\$)\s*(?=\S)/, '')
    .replace(/^\//, 'PER')
    .replace(/[\s.,^$_-]/g, '');

export const measureOf = (target: string): string | undefined => lookUp(MEASURES, target)?.[0];

/** What a unit or a basis, as people write it, does to the values of a target. */
export function conversionOf(words: string, target: string): Conversion | undefined {
  const text = spelled(words);
  const known = lookUp(MEASURES, target)?.[1].find(([spellings]) => spellings.test(text))?.[1];
  const count = target === 'line.unitPrice' && Number(/^(?:PER)?([1-9]\d{0,5})(?:EA|PCS)?$/.exec(text)?.[1]);
  return known ?? (count ? { times: 1, over: count } : undefined);
}

/** A bare number or letter after a name counts the columns, as in Price 2, and is no basis. */
export const looksLikeUnit = (words: string): boolean =>
  /^(per\b|\/)/i.test(words) ||
  /^(EUR|GBP|CAD|AUD|JPY|MXN|each|ea)$/i.test(words) ||
  (!!spelled(words) &&
    Object.keys(MEASURES).some((target) => target !== 'line.unitPrice' && conversionOf(words, target)));
