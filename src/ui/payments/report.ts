import type Big from 'big.js';
import { csvOf, type CsvCell } from '../../interchange/table/csv';
import { usDate } from '../../model/values/dates';
import { sum } from '../../model/values/decimal';
import { totalOf, type WorkRow } from '../../store/agenda';
import { dayOfEvent, type Invoice } from '../../store/ledger';

export interface ReportRow {
  row: WorkRow;
  invoice: Invoice;
  /** The day of its last payment. */
  paidOn: string;
  /** What came within the range, interest included. */
  received: Big;
}

/** The invoices that were sent, paid or written off from one day to another, as they stand now. */
export function reportRows(rows: WorkRow[], from: string, to: string): ReportRow[] {
  const isWithin = (day: string): boolean => day >= from && day <= to;
  return rows
    .flatMap((row): ReportRow | [] => {
      const { invoice } = row;
      if (!invoice || row.isTrashed) return [];
      const within = invoice.postings.filter(({ event }) => isWithin(dayOfEvent(event)));
      const isPayment = ({ event }: Invoice['postings'][number]): boolean => event.kind !== 'writtenOff';
      const days = invoice.postings.filter(isPayment).map(({ event }) => dayOfEvent(event));
      const received = sum(
        within.filter(isPayment).map(({ event, amount }) => amount.plus(event.payment?.interest ?? 0)),
      );
      return within.length || isWithin(invoice.sentOn)
        ? { row, invoice, paidOn: days.sort().at(-1) ?? '', received }
        : [];
    })
    .sort((a, b) =>
      `${a.invoice.sentOn} ${a.row.title}`.localeCompare(`${b.invoice.sentOn} ${b.row.title}`, 'en'),
    );
}

const FIGURES: Record<string, (one: ReportRow) => Big> = {
  Amount: ({ invoice }) => invoice.billed,
  Paid: ({ invoice }) => invoice.paid,
  Discount: ({ invoice }) => invoice.discount,
  'Written off': ({ invoice }) => invoice.writtenOff,
  Open: ({ invoice }) => invoice.open,
  Interest: ({ invoice }) => invoice.interest,
  'Received in the range': ({ received }) => received,
};

export const reportTotals = (report: ReportRow[]): [name: string, total: string][] =>
  Object.entries(FIGURES).map(([name, figureOf]) => [
    name,
    totalOf(report.map((one) => ({ currency: one.row.currency, amount: figureOf(one) }))),
  ]);

const FACTS: Record<string, (one: ReportRow) => CsvCell> = {
  Contract: ({ row }) => row.summary?.contract,
  Order: ({ row }) => row.summary?.order || row.summary?.contract,
  Shipment: ({ row }) => row.state?.invoice?.sent?.number,
  Invoice: ({ invoice }) => invoice.number,
  'Date shipped': ({ row: { summary } }) => (summary?.form === 'DD250' ? usDate(summary.date) : ''),
  'Date invoiced': ({ invoice }) => usDate(invoice.sentOn),
  'Date due': ({ invoice }) => usDate(invoice.dueOn),
  'Due is an estimate': ({ invoice }) => (invoice.isDueEstimated ? 'Yes' : ''),
  'Date paid': ({ paidOn }) => usDate(paidOn),
  Currency: ({ row }) => row.currency || 'USD',
};

function tableOf<Row>(columns: Record<string, (row: Row) => CsvCell>, rows: Row[]): string {
  return csvOf([
    Object.keys(columns),
    ...rows.map((row) => Object.values(columns).map((cellOf) => cellOf(row))),
  ]);
}

export const reportCsv = (report: ReportRow[]): string => tableOf({ ...FACTS, ...FIGURES }, report);

/** A list of the home screen, as it shows. */
export const listCsv = (rows: WorkRow[]): string =>
  tableOf<WorkRow>(
    {
      Date: ({ date }) => usDate(date),
      'Kind of date': ({ date, dateKind }) => date && dateKind,
      'Order or shipment': ({ title }) => title,
      Invoice: ({ invoice }) => invoice?.number,
      Item: ({ item }) => item,
      Quantity: ({ quantity }) => quantity,
      To: ({ to }) => to,
      Value: ({ amount }) => amount,
      Currency: ({ amount, currency }) => amount && (currency || 'USD'),
      Status: ({ status }) => status,
      Note: ({ trouble }) => trouble,
    },
    rows,
  );
