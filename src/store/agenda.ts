import type Big from 'big.js';
import { DAY_MS, momentOf } from '../model/values/dates';
import { formatMoney, readNumber, sum } from '../model/values/decimal';
import { contractKey, type Contract } from '../model/library/contracts';
import { dueLinesOf, type Delivery, type DueLine } from '../model/library/due-lines';
import type { OutboxEntry } from './outbox/entry';
import { invoiceAmong, isRefused } from './outbox/payments';
import type { Summary } from './documents/summary';

interface Filed {
  summary: Summary;
  entry: OutboxEntry;
}

export interface Unpaid extends Filed {
  /** The number, amount and currency are as they went to WAWF. */
  number: string;
  amount?: Big;
  currency: string;
}

/** What waits for the clerk, each list with the most pressing first. */
export interface Agenda {
  toShip: DueLine[];
  notInWawf: Summary[];
  rejected: Filed[];
  unpaid: Unpaid[];
}

export const daysBetween = (from: string, to: string): number =>
  Math.round((Date.parse(to) - Date.parse(from)) / DAY_MS);

export const daysSince = (at: number, today: string): number =>
  daysBetween(momentOf(new Date(at)).today, today);

export const moneyIn = (currency: string, amount: Big): string =>
  currency === 'USD' ? `$${formatMoney(amount)}` : `${currency} ${formatMoney(amount)}`;

/** Currencies are never added to each other. */
export const totalOf = (unpaid: Unpaid[]): string =>
  [...new Set(unpaid.map(({ currency }) => currency))]
    .map((code) =>
      moneyIn(code, sum(unpaid.map(({ currency, amount }) => (currency === code ? amount : undefined)))),
    )
    .join(' and ');

function asUnpaid(summary: Summary, entry: OutboxEntry): Unpaid {
  const filing = entry.filings[entry.documentIds.indexOf(summary.id)];
  const { invoiceNumber, number } = filing ?? summary;
  return {
    summary,
    entry,
    number: invoiceNumber || number,
    amount: readNumber(filing?.total ?? summary.total),
    currency: filing?.currency || 'USD',
  };
}

/** `summaries` has the newest first, and `exports` is what `realExports` gives. */
export function agendaOf(
  summaries: Summary[],
  exports: ReadonlyMap<string, OutboxEntry[]>,
  contracts: Contract[],
): Agenda {
  const { notInWawf, rejected, unpaid }: Omit<Agenda, 'toShip'> = { notInWawf: [], rejected: [], unpaid: [] };
  const deliveries = new Map<string, Delivery[]>();
  for (const summary of summaries.toReversed()) {
    const { id, form, number, quantities, printed, trashedAt, contractKey: key } = summary;
    if (trashedAt) continue;
    const entries = exports.get(id) ?? [];
    const [last, invoice] = [entries[0], invoiceAmong(entries, summary)];
    // A DD 1348-1A has no WAWF document.
    if (!last && printed && (form === 'DD250' || form === 'DD1149')) notInWawf.push(summary);
    if (last && isRefused(last)) rejected.push({ summary, entry: last });
    if (invoice && invoice.outcome !== 'paid') unpaid.push(asUnpaid(summary, invoice));
    if (form === 'DD250' && key) {
      const delivery = { id, number, quantities, hasGone: !!(printed || last) };
      if (!deliveries.get(key)?.push(delivery)) deliveries.set(key, [delivery]);
    }
  }
  const dueAt = ({ due }: DueLine): number => Date.parse(due || '9999-12-31');
  const oldestFirst = (a: Filed, b: Filed): number => a.entry.at - b.entry.at;
  return {
    toShip: contracts
      .flatMap((contract) => dueLinesOf(contract, deliveries.get(contractKey(contract.terms)) ?? []))
      .sort((a, b) => dueAt(a) - dueAt(b)),
    notInWawf: notInWawf.sort((a, b) => (a.printed?.at ?? 0) - (b.printed?.at ?? 0)),
    rejected: rejected.sort(oldestFirst),
    unpaid: unpaid.sort(oldestFirst),
  };
}
