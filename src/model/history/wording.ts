import { usDate } from '../values/dates';
import { formatMoney, readNumber } from '../values/decimal';
import { joined, listed, lookUp } from '../values/text';
import type { HistoryEvent } from './event';

const PART_NAMES: Record<string, string> = {
  'iuid-marks': 'item marks',
  dd250: 'DD 250',
  dd1149: 'DD 1149',
  dd1348: 'DD 1348-1A',
  sf1034: 'SF 1034',
};

function wentAs({ sent }: HistoryEvent): string {
  const how = sent?.outputId === 'copy-sheet' ? 'Entered in WAWF' : 'Exported for WAWF';
  if (!sent?.isInvoice) return how;
  return joined(
    [
      joined([how, sent.invoiceNumber && `as invoice ${sent.invoiceNumber}`]),
      sent.total && `${sent.currency || '$'}${sent.total}`,
    ],
    ', ',
  );
}

const figure = (amount = ''): string => formatMoney(readNumber(amount)?.abs());

function paidAs({ payment, date = '' }: HistoryEvent): string {
  if (!payment) return 'Paid';
  const { amount, discount, interest } = payment;
  const signed = (text: string): string => formatMoney(readNumber(text));
  return joined(
    [
      `${amount.startsWith('-') ? 'Reversed' : 'Paid'} ${figure(amount)} on ${usDate(date)}`,
      discount && `discount ${signed(discount)}`,
      interest && `interest ${signed(interest)}`,
    ],
    ', ',
  );
}

const WORDS: Record<HistoryEvent['kind'], (event: HistoryEvent) => string> = {
  printed: ({ parts = {} }) =>
    joined([
      'Printed',
      listed(Object.keys(parts).map((id) => `the ${lookUp(PART_NAMES, id) ?? id.replace('-', ' ')}`)),
    ]),
  shipped: () => 'Shipped',
  billed: () => 'Invoice numbered and dated',
  entered: wentAs,
  tried: () => 'A test or a draft was exported',
  voided: ({ entryId }) => (entryId ? 'A void was exported' : 'Voided in WAWF'),
  accepted: ({ date }) => joined(['Accepted', date && `on ${usDate(date)}`]),
  rejected: () => 'Rejected',
  failed: () => 'Its file failed to import',
  paid: paidAs,
  payment: paidAs,
  writtenOff: ({ payment }) => `Wrote off ${figure(payment?.amount)}`,
  reset: () => 'What was said of it was taken back',
  erased: () => 'Deleted for good',
  noted: () => 'Note',
  reopened: () => 'Opened for correction',
  dated: () => 'Its dates were settled',
  kept: () => 'Kept as it is, though its order differs',
  undone: () => 'Taken back',
};

export const eventText = (event: HistoryEvent): string =>
  joined([WORDS[event.kind](event), event.note], ': ');
