import Big from 'big.js';
import { decimal, sum } from '../values/decimal';
import { HEADER_FIELDS, type ContractDocument } from '../document/record';

type Key = keyof typeof HEADER_FIELDS;

/** One numbered line of a computation. With a `key` it is entered; without, it is worked out. */
export interface FormLine {
  number: string;
  caption: string;
  key?: Key;
  amount: Big;
}

export interface ProgressPayment {
  costs: FormLine[];
  /** Section III. It applies only after accepted deliveries, or with advance payments. */
  limits: FormLine[];
  /** Line 26. */
  requested: Big;
}

/** Costs are entered in whole dollars, rounded up (progress payment guide, section 9). */
export const wholeDollars = (value: string): Big => sum([decimal(value)]).round(0, Big.roundUp);

const lesser = (a: Big, b: Big): Big => (a.lt(b) ? a : b);

export const hasLimits = (request: ContractDocument): boolean =>
  request.hasDeliveries === 'Y' ||
  [request.advancePayments, request.deliveredCosts, request.deliveredPrice, request.liquidations].some(
    (value) => wholeDollars(value).gt(0),
  );

/** The SF 1443, lines 11 to 26. */
export function progressOf(request: ContractDocument): ProgressPayment {
  const lines: FormLine[] = [];
  const line = (number: string, caption: string, amount: Big, key?: Key): Big => (
    lines.push({ number, caption, amount, key }),
    amount
  );
  const entered = (number: string, key: Key): Big =>
    line(number, HEADER_FIELDS[key].caption, wholeDollars(request[key]), key);
  const atRate = (amount: Big, rate: string): Big =>
    amount
      .times(sum([decimal(rate)]))
      .div(100)
      .round(0, Big.roundHalfUp);
  const price = wholeDollars(request.contractPrice);

  const eligible = entered('11', 'eligibleCosts');
  line(
    '12c',
    'Total estimated cost (12a plus 12b)',
    entered('12a', 'incurredCosts').plus(entered('12b', 'costToComplete')),
  );
  const own = line('13', '11 times the progress payment rate', atRate(eligible, request.progressRate));
  const open = line(
    '14c',
    'Unliquidated financing to subcontractors (14a less 14b)',
    entered('14a', 'paidToSubcontractors').minus(entered('14b', 'liquidatedBySubcontractors')),
  );
  const financed = line(
    '14e',
    'Eligible subcontractor financing (14c plus 14d)',
    open.plus(entered('14d', 'approvedForSubcontractors')),
  );
  const total = line('15', 'Total dollar amount (13 plus 14e)', own.plus(financed));
  const ceiling = line(
    '16',
    'Contract price times the liquidation rate',
    atRate(price, request.liquidationRate),
  );
  const allowed = line('17', 'Lesser of 15 and 16', lesser(total, ceiling));
  const previous = entered('18', 'previouslyRequested');
  const balance = line('19', 'Maximum balance eligible (17 less 18)', allowed.minus(previous));
  const costs = lines.splice(0);
  if (!hasLimits(request)) return { costs, limits: [], requested: balance };

  const undelivered = line(
    '20b',
    'Costs of the other items (11 less 20a)',
    eligible.minus(entered('20a', 'deliveredCosts')),
  );
  const byRate = line(
    '20c',
    '20b times the progress payment rate',
    atRate(undelivered, request.progressRate),
  );
  const byCost = line(
    '20e',
    'Limitation (20c plus 20d)',
    byRate.plus(line('20d', 'Eligible subcontractor financing (14e)', financed)),
  );
  const unsold = line(
    '21b',
    'Price of the other items (contract price less 21a)',
    price.minus(entered('21a', 'deliveredPrice')),
  );
  const liquidable = line('21c', '21b times the liquidation rate', atRate(unsold, request.liquidationRate));
  const byPrice = line(
    '21e',
    'Limitation (21c less 21d)',
    liquidable.minus(entered('21d', 'advancePayments')),
  );
  const most = line(
    '22',
    'Maximum unliquidated progress payments (lesser of 20e and 21e)',
    lesser(byCost, byPrice),
  );
  const unliquidated = line(
    '24',
    'Unliquidated progress payments (18 less 23)',
    previous.minus(entered('23', 'liquidations')),
  );
  const permissible = line('25', 'Maximum permissible payment (22 less 24)', most.minus(unliquidated));
  return { costs, limits: lines, requested: lesser(permissible, balance) };
}

export const requestedCaption = ({ limits }: ProgressPayment): string =>
  `Amount of this request (${limits.length ? 'lesser of 25 and 19' : '19'})`;
