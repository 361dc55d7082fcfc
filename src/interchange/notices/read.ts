import Big from 'big.js';
import { readDate } from '../../model/fields/read-date';
import { Refusal } from '../../model/finding';
import type { Advice } from '../../model/history/advice';
import { calendarDate, momentOf } from '../../model/values/dates';
import { plainMoney, readNumber } from '../../model/values/decimal';
import { joined, quoted, squashed, withCommas } from '../../model/values/text';
import { readDelimited } from '../table/delimited';
import { EXPORT_HEADING, IMPORT_SUBJECT, STATUS_SUBJECT, isPaymentNotice, labelled } from './detect';

const MOST_ADVICES = 5000;

const NOT_PAID = /CANCEL|VOID|REJECT|SUSPEN|PENDING|HOLD|UNPAID|NOT PAID/i;

const valueIn = (text: string, label: string): string => labelled(label).exec(text)?.[1]?.trim() ?? '';

interface Figures {
  amount: string;
  date: string;
  discount?: string;
  interest?: string;
}

/** `marks` tell this payment from another of the same day and amount. */
function paymentOf(figures: Figures, marks: string[], today: string): Partial<Advice> {
  const { amount = '', discount = '', interest = '' } = figures;
  const bad = [amount, discount, interest].find((text) => text && !readNumber(text));
  if (bad) return { fault: `${quoted(bad)} is no amount.` };
  if (!amount || !figures.date) return { fault: `It gives no payment ${amount ? 'date' : 'amount'}.` };
  const { value: date, problem } = readDate(figures.date, today);
  if (problem || !calendarDate(date)) return { fault: `${quoted(figures.date)} is no date.` };
  const [sent, off, extra] = [amount, discount, interest].map((text) => readNumber(text) ?? new Big(0)) as [
    Big,
    Big,
    Big,
  ];
  if (sent.eq(0) && off.eq(0)) return { fault: 'It pays nothing.' };
  return {
    date,
    ...(date > today && { caution: 'Its date has not come yet.' }),
    payment: {
      amount: plainMoney(sent.minus(extra)),
      ...(!off.eq(0) && { discount: plainMoney(off) }),
      ...(!extra.eq(0) && { interest: plainMoney(extra) }),
      source: [date, plainMoney(sent), ...marks].join(' '),
    },
  };
}

/** Several may be pasted together, and each starts again with its first label. */
function paymentNotices(text: string, place: string, today: string): Advice[] {
  const blocks: string[][] = [[]];
  const labels = [
    'Contract Number',
    'Call Number',
    'Invoice Number',
    'Invoice Amount',
    'Payment Amount',
    'Payment Date',
  ].map(labelled);
  let seen = new Set<RegExp>();
  for (const line of text.split('\n')) {
    const label = labels.find((one) => one.test(line));
    if (!label) continue;
    if (seen.has(label)) {
      blocks.push([]);
      seen = new Set();
    }
    seen.add(label);
    blocks.at(-1)?.push(line);
  }
  return blocks.map((lines) => {
    const value = (label: string): string => valueIn(lines.join('\n'), label);
    return {
      place,
      contract: value('Contract Number'),
      order: value('Call Number'),
      invoiceNumber: value('Invoice Number'),
      invoiceAmount: value('Invoice Amount'),
      ...paymentOf({ amount: value('Payment Amount'), date: value('Payment Date') }, [], today),
    };
  });
}

function exportRows(text: string, name: string, today: string): Advice[] {
  const { grid, refusal } = readDelimited(text);
  if (refusal) throw refusal;
  const top = grid.rows.findIndex(({ cells }) => cells.some((cell) => EXPORT_HEADING.test(cell)));
  const headings = grid.rows[top]?.cells.map(squashed) ?? [];
  const lacking = ['Contract No.', 'Invoice No.', 'Payment Date'].find(
    (one) => !headings.includes(squashed(one)),
  );
  if (lacking) throw new Refusal(`This payment export has no column ${quoted(lacking)}.`);
  const rows = grid.rows.slice(top + 1).filter(({ cells }) => cells.map(squashed).join() !== headings.join());
  if (!rows.length) throw new Refusal('This payment export has no rows.');
  const seen = new Map<string, number>();
  return rows.map(({ line, cells }) => {
    // A line that two accounts pay may give two rows alike.
    const nth = (seen.get(cells.join()) ?? 0) + 1;
    seen.set(cells.join(), nth);
    const value = (heading: string): string => cells[headings.indexOf(squashed(heading))] ?? '';
    const adjustments = [1, 2].map((n) => {
      const amount = value(`Adjustment Amount ${n}`);
      return /[1-9]/.test(amount) && joined([`adjustment ${amount}`, value(`Adjustment Reason ${n}`)]);
    });
    const figures = {
      amount: value('Check EFT Amount'),
      date: value('Payment Date'),
      discount: value('Discount Amount'),
      interest: value('Interest Amount'),
    };
    return {
      place: `${name}, row ${line}`,
      contract: value('Contract No.'),
      order: value('Call No.'),
      invoiceNumber: value('Invoice No.'),
      ...(NOT_PAID.test(value('Payment Status')) && {
        caution: `Its status is ${quoted(value('Payment Status'))}.`,
      }),
      note: joined(
        [
          value('Voucher No.') && `voucher ${value('Voucher No.')}`,
          ...adjustments,
          value('Payment Status'),
          value('Reason Code'),
        ],
        ', ',
      ),
      ...(cells.slice(headings.length).some(Boolean)
        ? {
            fault:
              'This row has more cells than there are headings, so its values may be in the wrong columns.',
          }
        : paymentOf(figures, ['row', value('Voucher No.'), value('CLIN'), String(nth)], today)),
    };
  });
}

/** The day of the e-mail, where one heads the text. */
function sentOn(text: string): string | undefined {
  const at = Date.parse(valueIn(text, '(?:Date|Sent)'));
  return at ? momentOf(new Date(at)).today : undefined;
}

function statusNotices(text: string, place: string): Advice[] {
  const subjects = new Set(
    [...text.matchAll(new RegExp(STATUS_SUBJECT, 'gim'))].map(([, subject = '']) => subject),
  );
  return [...subjects].map((subject) => {
    const [contract = '', order = '', , , , shipmentNumber, invoiceNumber = '', , , status] = subject
      .split('\\')
      .map((field) => field.trim());
    return {
      place,
      contract,
      order,
      shipmentNumber,
      invoiceNumber,
      status,
      date: subjects.size === 1 ? sentOn(text) : undefined,
    };
  });
}

/**
 * Splits a text into WAWF Import notices. Each starts at its subject, and the first keeps what is above that,
 * such as its date.
 */
function importNotices(text: string): string[] {
  const [before = '', first = '', ...rest] = `\n${text}`.split(/(?=WAWF Import:)/i);
  return [before + first, ...rest].filter(
    (one, i) =>
      IMPORT_SUBJECT.test(one) &&
      ((!i && !rest.length) || /Number:/i.test(one) || /[1-9]\d* Failed/i.test(one)),
  );
}

function importNotice(text: string, place: string): Advice {
  const [, good, failed] = (IMPORT_SUBJECT.exec(text) ?? []).map(Number);
  const errors = [...text.matchAll(/^[> ]*ERROR:(.*)$/gim)].map(([, cause = '']) => cause.trim());
  return {
    place,
    contract: valueIn(text, 'Contract Number'),
    order: valueIn(text, 'Delivery Order(?: Number)?'),
    shipmentNumber: valueIn(text, 'Shipment Number'),
    invoiceNumber: valueIn(text, 'Invoice Number'),
    date: sentOn(text),
    status: failed ? 'Failed' : 'Imported',
    note: errors.join(' '),
    fault:
      failed && (good || failed > 1)
        ? `${failed} of its documents failed to import. Read which in the e-mail, and record that on each.`
        : undefined,
  };
}

/** What a text from DFAS or WAWF says. Throws a `Refusal` for one that cannot be read at all. */
export function readNotices(text: string, name: string, today: string): Advice[] {
  if (text.split('\n', 20 * MOST_ADVICES + 1).length > 20 * MOST_ADVICES) throw tooMany();
  const advices = EXPORT_HEADING.test(text)
    ? exportRows(text, name, today)
    : [
        ...(isPaymentNotice(text) ? paymentNotices(text, name, today) : []),
        ...(IMPORT_SUBJECT.test(text)
          ? importNotices(text).map((one) => importNotice(one, name))
          : statusNotices(text, name)),
      ];
  if (advices.length > MOST_ADVICES) throw tooMany();
  return advices;
}

const tooMany = (): Refusal =>
  new Refusal(
    `Dockmark reads ${withCommas(MOST_ADVICES)} payments from one file. Download a shorter range of dates.`,
  );
