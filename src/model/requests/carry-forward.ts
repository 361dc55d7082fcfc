import type Big from 'big.js';
import { decimal, plainMoney, sum } from '../values/decimal';
import { formOf, newRow, type Line, type ContractDocument } from '../document/record';
import { filled, picked } from '../values/fill-blanks';
import type { DocumentDigest } from '../document/digest';
import { lookUp } from '../values/text';
import { cumulativeAmount, numberKey } from './amounts';
import { nowRequested, usesLine11, usesLine12 } from './grant';
import { progressOf, wholeDollars } from './progress';

/** What a progress payment takes over from the one before, where it has none of its own. */
const STANDING = [
  'smallBusiness',
  'isFms',
  'contractPrice',
  'progressRate',
  'liquidationRate',
  'paidToSubcontractors',
  'liquidatedBySubcontractors',
  'hasDeliveries',
  'deliveredCosts',
  'deliveredPrice',
  'advancePayments',
  'liquidations',
] as const;

/** A request's running totals by line or program, as they stood before it and as they stand after. */
function runningTotals(request: ContractDocument): [name: string, before: string, after: Big][] {
  switch (formOf(request)) {
    case 'SF1034':
      return request.lines.map((line) => [line.clin, line.billedBefore, cumulativeAmount(line)]);
    case 'SF270':
      return request.programs
        .filter(({ name }) => name)
        .map((program) => [
          program.name,
          program.requestedBefore,
          sum([decimal(program.requestedBefore), nowRequested(program)]),
        ]);
    case 'SF1443': {
      const { requested } = progressOf(request);
      const before = request.previouslyRequested;
      return [['previouslyRequested', before, wholeDollars(before).plus(requested.gt(0) ? requested : 0)]];
    }
    default:
      return [];
  }
}

/** What a request hands on to the next on its contract. */
export const handedOn = (request: ContractDocument): Record<string, string> => ({
  ...(request.form === 'SF1443' && picked(request, STANDING)),
  ...Object.fromEntries(runningTotals(request).map(([name, , after]) => [name, plainMoney(after)])),
});

/** What a correction of the request starts from. */
export const startedFrom = (request: ContractDocument): Record<string, string> =>
  Object.fromEntries(runningTotals(request).map(([name, before]) => [name, before]));

const serialOf = (number: string): number => Number(/(\d+)\D*$/.exec(number)?.[1] ?? NaN);

/** The requests of the same kind, by number. Domestic and FMS progress payments are two series (progress payment guide, 14). */
function seriesOf(request: ContractDocument, otherDocuments: DocumentDigest[]): DocumentDigest[] {
  const alike = otherDocuments
    .filter(({ form, number }) => form === formOf(request) && serialOf(number) >= 0)
    .sort((a, b) => serialOf(a.number) - serialOf(b.number) || a.number.localeCompare(b.number));
  const same = alike.filter((digest) => isSameSeries(request, digest));
  return same.length || request.isFms ? same : alike;
}

export const isSameSeries = ({ form, isFms }: ContractDocument, digest: DocumentDigest): boolean =>
  form !== 'SF1443' || (isFms === 'Y') === (digest.handedOn.isFms === 'Y');

/** The requests before this one, the latest last. A corrected one, such as 009A, stands in for 009. */
export function requestsBefore(
  request: ContractDocument,
  otherDocuments: DocumentDigest[],
): DocumentDigest[] {
  const own = serialOf(request[numberKey(request)]);
  const earlier = seriesOf(request, otherDocuments).filter(({ number }) => !(serialOf(number) >= own));
  return [...new Map(earlier.map((digest) => [serialOf(digest.number), digest])).values()];
}

/** The running totals that a request starts from, by line or program. */
export function totalsBefore(
  request: ContractDocument,
  otherDocuments: DocumentDigest[],
): Record<string, string> {
  const own = request[numberKey(request)];
  const corrected = seriesOf(request, otherDocuments).findLast(
    ({ number }) => serialOf(number) === serialOf(own) && number < own,
  );
  return Object.fromEntries(
    [
      corrected?.startedFrom ?? {},
      ...requestsBefore(request, otherDocuments).map((earlier) => earlier.handedOn),
    ].flatMap(Object.entries),
  );
}

/** A cost voucher's line whose CLIN has just changed from `before`. An amount that the clerk typed stays. */
export const withBilledBefore = (line: Line, before: string, totals: Record<string, string>): Line =>
  !line.billedBefore || line.billedBefore === lookUp(totals, before)
    ? { ...line, billedBefore: lookUp(totals, line.clin) ?? '' }
    : line;

/** BVN0009 is followed by BVN0010. */
const numberAfter = (number: string): string =>
  number.replace(/(\d+)\D*$/, (_, digits: string) => String(Number(digits) + 1).padStart(digits.length, '0'));

/** A request with the next number, if it has none, and with the running totals of the one before. */
export function carriedForward(
  request: ContractDocument,
  otherDocuments: DocumentDigest[],
): ContractDocument {
  if (formOf(request) === 'CREDIT') return request;
  const before = requestsBefore(request, otherDocuments).at(-1);
  const key = numberKey(request);
  const totals = totalsBefore(request, otherDocuments);
  const carried = (name: string, own: string): string => lookUp(totals, name) ?? own;
  const first = formOf(request) === 'SF1443' && request.contract ? '001' : '';
  const numbered = { ...request, [key]: request[key] || (before ? numberAfter(before.number) : first) };
  switch (formOf(request)) {
    case 'SF1034':
      return {
        ...numbered,
        lines: request.lines.map((line) => ({
          ...line,
          billedBefore: carried(line.clin, line.billedBefore),
        })),
      };
    case 'SF270': {
      const isBlank =
        !usesLine11(request) && !usesLine12(request) && !request.programs.some(({ name }) => name);
      const known = isBlank ? Object.keys(totals).map((name) => newRow('programs', { name })) : [];
      return {
        ...numbered,
        programs: (known.length ? known : request.programs).map((program) => ({
          ...program,
          requestedBefore: carried(program.name, program.requestedBefore),
        })),
      };
    }
    case 'SF1443':
      return {
        ...filled(numbered, STANDING, { ...picked(request, STANDING), ...before?.handedOn }),
        previouslyRequested: carried('previouslyRequested', request.previouslyRequested),
      };
    default:
      return numbered;
  }
}
