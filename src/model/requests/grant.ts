import type Big from 'big.js';
import { decimal, sum } from '../values/decimal';
import type { Rows, ContractDocument } from '../document/record';
import { PROGRAM_FIELDS } from '../fields/requests';

type Program = Rows['programs'];
type Key = Exclude<keyof Program, 'name'>;

/** A line of the SF 270's block 11. With a `key` it is entered; without, it is worked out. */
export interface GrantLine {
  letter: string;
  caption: string;
  key?: Key;
  of: (program: Program) => Big;
}

const amount = (value: string): Big => sum([decimal(value)]);
const entered = (letter: string, key: Key): GrantLine => ({
  letter,
  key,
  caption: PROGRAM_FIELDS[key].caption,
  of: (program) => amount(program[key]),
});

const net = (program: Program): Big => amount(program.outlays).minus(amount(program.income));
const total = (program: Program): Big => net(program).plus(amount(program.advanceOutlays));
const federal = (program: Program): Big => total(program).minus(amount(program.nonFederal));
export const nowRequested = (program: Program): Big =>
  federal(program).minus(amount(program.requestedBefore));

const COMPUTATION: GrantLine[] = [
  entered('a', 'outlays'),
  entered('b', 'income'),
  { letter: 'c', caption: 'Net program outlays (a less b)', of: net },
  entered('d', 'advanceOutlays'),
  { letter: 'e', caption: 'Total (c plus d)', of: total },
  entered('f', 'nonFederal'),
  { letter: 'g', caption: 'Federal share (e less f)', of: federal },
  entered('h', 'requestedBefore'),
  { letter: 'i', caption: 'Federal share now requested (g less h)', of: nowRequested },
];

export const MONTHS = ['month1', 'month2', 'month3'] as const;

export const hasMonths = ({ programs }: ContractDocument): boolean =>
  programs.some((program) => MONTHS.some((key) => program[key]));

/** A reimbursement has no line j (Grant Voucher guide, 2.8). */
export const grantLines = (voucher: ContractDocument): GrantLine[] =>
  voucher.paymentType === 'R' && !hasMonths(voucher)
    ? COMPUTATION
    : [...COMPUTATION, ...MONTHS.map((key) => entered('j', key))];

export const usesLine11 = ({ programs }: ContractDocument): boolean =>
  programs.some((program) => Object.entries(program).some(([key, value]) => key !== 'name' && value));

export const usesLine12 = ({ estimatedOutlays, cashOnHand }: ContractDocument): boolean =>
  !!(estimatedOutlays || cashOnHand);

/** Line 12c. */
export const advanceRequested = ({ estimatedOutlays, cashOnHand }: ContractDocument): Big =>
  amount(estimatedOutlays).minus(amount(cashOnHand));

export const grantRequested = (voucher: ContractDocument): Big =>
  usesLine12(voucher) ? advanceRequested(voucher) : sum(voucher.programs.map(nowRequested));
