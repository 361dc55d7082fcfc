import type Big from 'big.js';
import { PAY_SYSTEMS, type PaySystem } from '../../model/codes/pay-systems';
import { captionAt, lineName, valueAt } from '../../model/document/paths';
import type { ContractDocument, Line } from '../../model/document/record';
import type { Severity } from '../../model/finding';
import { decimal, decimalPlaces } from '../../model/values/decimal';
import { memoized } from '../../model/values/memo';
import type { Purpose } from '../../model/wawf/purpose';
import { webDocumentOf } from '../../model/wawf/web-document';

/** What is submitted. */
export type Kind =
  'report' | 'combo' | 'reparables' | 'property' | 'financing' | 'progress' | 'credit' | 'grant' | 'voucher';

/** How it goes into WAWF. */
export type Route = 'x12' | 'udf' | 'web';

export const REPORTS: Kind[] = ['report', 'combo', 'reparables'];
export const COMBOS: Kind[] = ['combo', 'reparables'];
export const SHIPMENTS: Kind[] = [...REPORTS, 'property'];
export const REQUESTS: Kind[] = ['financing', 'progress', 'credit', 'grant', 'voucher'];
/** A grant has looser rules for its numbers. */
export const CONTRACTED: Kind[] = [...SHIPMENTS, ...REQUESTS.filter((kind) => kind !== 'grant')];
export const FILES: Route[] = ['x12', 'udf'];

export interface Submission {
  document: ContractDocument;
  kind: Kind;
  route: Route;
  purpose?: Purpose;
  paySystem: PaySystem | undefined;
}

/** The web form's report and combo each have a kind for reparables. */
export const movesRepairs = ({ document, kind, route }: Submission): boolean =>
  kind === 'reparables' ||
  (route === 'web' &&
    kind !== 'property' &&
    document.repair === 'Y' &&
    ['REPORT', 'COMBO'].includes(webDocumentOf(document)));

/** A field and what is wrong with it, or nothing. */
export type Fault = readonly [field: string, message: string] | false | '' | 0 | undefined;

/** One of WAWF's checks on a document, which its guides call an edit. */
export interface Edit {
  id: string;
  /** The guide and its section. */
  source: string;
  /** Every kind, or route, when absent. */
  kinds?: Kind[];
  routes?: Route[];
  /** An error when absent. */
  severity?: Severity;
  /** It blocks a draft too: WAWF asks it of one, or the file's syntax does. */
  inDraft?: true;
  check: (submission: Submission) => Fault[];
}

const guide =
  (name: string) =>
  (section: string): string =>
    `${name} guide, ${section}`;

export const reportGuide = guide('Receiving Report');
export const comboGuide = guide('857');
export const propertyGuide = guide('856 Property');
export const financingGuide = guide('PBP/CIF');
export const progressGuide = guide('Progress Payment');
export const creditGuide = guide('Credit Invoice');
export const grantGuide = guide('Grant Voucher');

export interface LineAt extends Submission {
  line: Line;
  /** The line's path. */
  at: string;
  name: string;
}

const linesAt = memoized((submission: Submission): LineAt[] => {
  const { document, kind, route, purpose, paySystem } = submission;
  return document.lines.map((line, i) => {
    const at = `lines.${i}`;
    const name = lineName(document, i);
    return { document, kind, route, purpose, paySystem, line, at, name };
  });
});

export const eachLine =
  (check: (place: LineAt) => Fault[]): Edit['check'] =>
  (submission) => {
    const faults: Fault[] = [];
    for (const place of linesAt(submission)) for (const fault of check(place)) if (fault) faults.push(fault);
    return faults;
  };

const textAt = (document: ContractDocument, path: string): string => String(valueAt(document, path) ?? '');

export const required = (document: ContractDocument, paths: (string | false | undefined)[]): Fault[] =>
  paths.map(
    (path) => !!path && !textAt(document, path) && [path, `${captionAt(document, path)} is missing.`],
  );

/** A value that is given must match. `rule` completes "must be". */
export function shaped(document: ContractDocument, path: string, pattern: RegExp, rule: string): Fault {
  const value = textAt(document, path);
  return value && !pattern.test(value) && [path, `${captionAt(document, path)} must be ${rule}.`];
}

export function within(document: ContractDocument, path: string, most: number): Fault {
  const { length } = textAt(document, path);
  return (
    length > most && [path, `${captionAt(document, path)} has ${length} characters, and WAWF takes ${most}.`]
  );
}

/** Digits before and after the point, as the guides' R8.2. */
export type Digits = readonly [whole: number, places: number];

export const fits = (value: Big, [whole, places]: Digits): boolean =>
  value.abs().lt(10 ** whole) && decimalPlaces(value) <= places;

export function sized(document: ContractDocument, path: string, digits: Digits, who = 'WAWF'): Fault {
  const value = decimal(textAt(document, path));
  const [whole, places] = digits;
  const rule = places
    ? `${whole} digits and ${places} decimal${places > 1 ? 's' : ''}`
    : `a whole number of up to ${whole} digits`;
  return (
    value &&
    !fits(value, digits) && [
      path,
      `${captionAt(document, path)} is ${value.toFixed()}, and ${who} takes ${rule}.`,
    ]
  );
}

export const systemName = (paySystem: PaySystem | undefined): string =>
  paySystem ? PAY_SYSTEMS[paySystem] : 'WAWF';

/** The indexes of the values that repeat an earlier one. Blanks do not count. */
export function repeats(values: string[]): number[] {
  const seen = new Set<string>();
  return values.flatMap((value, i) => (value && seen.size === seen.add(value).size ? [i] : []));
}
