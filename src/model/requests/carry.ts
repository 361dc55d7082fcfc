import { decimal, plainMoney, sum } from '../decimal';
import { formOf, type Shipment } from '../document';
import { filled, picked } from '../library/filling';
import type { Sibling } from '../sibling';
import { lookUp } from '../text';
import { cumulativeAmount, numberKey } from './amounts';
import { nowRequested } from './grant';
import { progressOf, wholeDollars } from './progress';

/** What a progress payment takes over from the one before, where it has none of its own. */
const STANDING = [
  'smallBusiness',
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

/** What a request hands on to the next on its contract: running totals, by line or program. */
export function handedOn(request: Shipment): Record<string, string> {
  const form = formOf(request);
  if (form === 'SF1034')
    return Object.fromEntries(request.lines.map((line) => [line.clin, plainMoney(cumulativeAmount(line))]));
  if (form === 'SF270')
    return Object.fromEntries(
      request.programs.map((program) => [
        program.name,
        plainMoney(sum([decimal(program.requestedBefore), nowRequested(program)])),
      ]),
    );
  if (form !== 'SF1443') return {};
  const { requested } = progressOf(request);
  return {
    ...picked(request, STANDING),
    previouslyRequested: plainMoney(
      wholeDollars(request.previouslyRequested).plus(requested.gt(0) ? requested : 0),
    ),
  };
}

const serialOf = (number: string): number => Number(/(\d+)\D*$/.exec(number)?.[1] ?? NaN);

/** The latest request of the same kind before this one. A corrected one, such as 009A, stands in for 009. */
export function requestBefore(request: Shipment, siblings: Sibling[]): Sibling | undefined {
  const own = serialOf(request[numberKey(request)]);
  return siblings
    .filter(
      ({ form, number }) => form === formOf(request) && serialOf(number) >= 0 && !(serialOf(number) >= own),
    )
    .sort((a, b) => serialOf(a.number) - serialOf(b.number) || a.number.localeCompare(b.number))
    .at(-1);
}

/** BVN0009 is followed by BVN0010. */
const numberAfter = (number: string): string =>
  number.replace(/(\d+)\D*$/, (_, digits: string) => String(Number(digits) + 1).padStart(digits.length, '0'));

/** A request with the next number, if it has none, and with the running totals of the one before. */
export function carriedForward(request: Shipment, siblings: Sibling[]): Shipment {
  const [before, key] = [requestBefore(request, siblings), numberKey(request)];
  if (!before || formOf(request) === 'CREDIT') return request;
  const carried = (name: string, own: string): string => lookUp(before.handedOn, name) ?? own;
  const numbered = { ...request, [key]: request[key] || numberAfter(before.number) };
  switch (formOf(request)) {
    case 'SF1034':
      return {
        ...numbered,
        lines: request.lines.map((line) => ({
          ...line,
          billedBefore: carried(line.clin, line.billedBefore),
        })),
      };
    case 'SF270':
      return {
        ...numbered,
        programs: request.programs.map((program) => ({
          ...program,
          requestedBefore: carried(program.name, program.requestedBefore),
        })),
      };
    case 'SF1443':
      return {
        ...filled(numbered, STANDING, { ...picked(request, STANDING), ...before.handedOn }),
        previouslyRequested: carried('previouslyRequested', ''),
      };
    default:
      return numbered;
  }
}
