import type { SourceLine } from '../award';
import { tidied } from '../pages';
import { DATE, PIID, findAll, loose } from '../search';
import { addressIn, onFirstPage, type Blocks } from './blocks';

const NUMBER = new RegExp(`(?<![\\w-])(${PIID})(?![\\w-])`, 'g');
const TERMS =
  /((?:\d{1,3} ?days? ?[\d.]{1,6} ?% ?,? ?|[\d.]{1,6} ?% ?,? ?\d{1,3}(?: ?days?)? ?,? ?){0,3}net ?\d{1,3}(?: ?days)?)/i;

/** Each match as a line of its own, so that its neighbours on the row do not count. */
const matches = (lines: SourceLine[], pattern: RegExp): SourceLine[] =>
  onFirstPage(findAll(lines, pattern).map(({ value }) => value));

/** Blocks 1 to 3 come first, on one line or on three. */
function numbersIn(lines: SourceLine[]): Blocks {
  const start = lines.findIndex(({ text }) => text.search(NUMBER) >= 0);
  const near = start < 0 ? [] : lines.slice(start, start + 3);
  const [contract = '', order = ''] = near.flatMap(({ text }) => text.match(NUMBER) ?? []);
  return {
    contract: onFirstPage([contract]),
    order: onFirstPage([order]),
    date: matches(near, new RegExp(`\\b(${DATE})\\b`)),
    terms: matches(lines, TERMS),
  };
}

const NEIGHBOURS = loose(
  /\(YYYYMMMDD\)|\d+ DAYS ADO|\d{4} [A-Z]{3} \d\d|SEE SCHEDULE(, DO NOT SHIP TO ADDRESSES ON THIS PAGE)?|12\. DISCOUNT TERMS|13\. MAIL INVOICES.*|Submit Invoices.*|(\bX )?(SMALL( DISAD-)?|VANTAGED|WOMEN-OWNED)$|^(N +A +A +N +M +D +E|NAME|AND|ADDRESS)\b|(MARK ALL|PACKAGES AND|PAPERS WITH|IDENTIFICATION|NUMBERS IN|BLOCKS 1 AND 2\.)$/g,
);

/** An address among the captions of the blocks beside it. One with a part left out is not taken. */
function addressBelow(lines: SourceLine[], caption: RegExp): SourceLine[] {
  const start = lines.findIndex(({ text }) => caption.test(text)) + 1;
  const texts = lines
    .slice(start, start ? start + 14 : 0)
    .map(({ text }) => text.replace(TERMS, '').replace(NEIGHBOURS, '').trim());
  const address = addressIn(onFirstPage(texts.filter((text) => text !== 'X')));
  return address.some(({ text }) => /\.\.\.|^\d\d\. /.test(text)) ? [] : address;
}

/** Blocks 6 and 7 stand side by side, and can be parted only where the text keeps its columns. */
function officeAddresses(raw: string[]): Blocks {
  const start = raw.findIndex((text) => /6\. ISSUED BY.* {3}.*7\. ADMINISTERED/.test(text));
  const [middle, right] = [/7\. ADMIN/, /8\. DELIVERY/].map(
    (caption) => raw[start]?.search(caption) ?? -1,
  ) as [number, number];
  const column = (from: number, to: number): SourceLine[] =>
    onFirstPage(
      raw
        .slice(start + 1, start + 14)
        .map((text) =>
          tidied(
            [...text.matchAll(/\S+(?: {1,2}\S+)*/g)]
              .filter(({ index }) => index >= from && index < to)
              .join(' '),
          ),
        ),
    );
  return start < 0 || right < 0
    ? {}
    : { issuedByAddress: column(0, middle - 6), adminAddress: column(middle - 6, right - 6) };
}

/** The page row by row, so that each code follows its caption. */
const inRows = (lines: SourceLine[], raw: string[]): Blocks => ({
  ...officeAddresses(raw),
  issuedBy: matches(lines, loose(/6\. ISSUED BY CODE (\w{6})\b/)),
  admin: matches(lines, loose(/7\. ADMINISTERED BY .{0,25}CODE (\w{6})\b/)),
  prime: matches(lines, loose(/9\. CONTRACTOR CODE (\w{5})\b/)),
  primeAddress: addressBelow(lines, loose(/9\. CONTRACTOR/)),
  payOffice: matches(lines, loose(/15\. PAYMENT WILL BE MADE BY CODE (\w{6})\b/)),
  payOfficeAddress: addressBelow(lines, loose(/15\. PAYMENT WILL/)),
  total: matches(lines, loose(/25\. TOTAL (\$ [\d,.]+)/)),
});

const ONLY_CODES = /^(( |^)(X|(?=[A-Z]{0,5}\d)[A-Z0-9]{5,6}|D[OX]-\w\w))+$/;

/** The page as Select All copies it: every caption, and then the values in the order of the form's fields. */
function inContentOrder(all: SourceLine[]): Blocks {
  const values = all.slice(
    Math.max(
      0,
      all.findIndex(({ text }) => text.search(NUMBER) >= 0),
    ),
  );
  // Values that lie side by side may share a line.
  const lines = onFirstPage(
    values
      .flatMap(({ text }) => (ONLY_CODES.test(text) ? text.split(' ') : text))
      .filter((text) => text !== 'X'),
  );
  const placesOf = (pattern: RegExp): number[] =>
    lines.flatMap(({ text }, i) => (pattern.test(text) ? i : []));
  const at = (index = -1): SourceLine[] => lines.slice(index, index + 1);
  /** Codes and dates may stand between a block's mark and its address. */
  const after = (index = -1): SourceLine[] => {
    const rest = index < 0 ? [] : lines.slice(index + 1, index + 14);
    return rest.slice(rest.findIndex(({ text }) => !new RegExp(`^(${DATE}|\\S*\\d\\S*)$`).test(text)));
  };
  const codes = placesOf(/^(?=.*\d)[A-Z][A-Z0-9]{5}$/);
  const [issuer, admin, pay] = codes.length === 3 ? codes : [];
  const [cage] = placesOf(/^(?=.*\d)[A-Z0-9]{5}$/).filter((index) => index < (placesOf(TERMS)[0] ?? 0));
  const adminAddress = addressIn(after(0));
  const isBeforeCage = adminAddress.every((line) => lines.indexOf(line) < (cage ?? 0));
  const totals = matches(lines, /^(\$ ?[\d,]+\.\d\d)$/);
  return {
    issuedBy: at(issuer),
    issuedByAddress: after(pay),
    admin: at(admin),
    adminAddress: isBeforeCage ? adminAddress : [],
    prime: at(cage),
    primeAddress: after(cage),
    payOffice: at(pay),
    payOfficeAddress: after(placesOf(loose(/DO NOT SHIP TO ADDRESSES/))[0]),
    total: new Set(totals.map(({ text }) => text)).size === 1 ? totals : [],
  };
}

/** Page 1 as pasted text, which has no positions. */
export function blocksFromText(raw: string[]): Blocks {
  const lines = onFirstPage(raw.map(tidied));
  const isInRows = lines.some(({ text }) =>
    loose(/(ISSUED BY|CONTRACTOR) CODE (?=[A-Z]{0,5}\d)\w{5}/).test(text),
  );
  return { ...numbersIn(lines), ...(isInRows ? inRows(lines, raw) : inContentOrder(lines)) };
}
