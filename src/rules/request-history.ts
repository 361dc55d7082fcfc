import { paySystemOf } from '../model/billing';
import { decimal, formatMoney, sum } from '../model/decimal';
import type { Shipment } from '../model/document';
import { found, warning, type Finding } from '../model/finding';
import { captionAt, compare } from '../model/paths';
import { numberKey } from '../model/requests/amounts';
import { carriedForward, requestBefore } from '../model/requests/carry';
import { asSibling, nameOf, type Sibling } from '../model/sibling';

/** Grant Voucher guide, 2.6 and 2.13. An invoice number is checked with the shipments'. */
function checkDuplicates(request: Shipment, siblings: Sibling[]): Finding[] {
  const [own, key] = [asSibling(request), numberKey(request)];
  const alike = siblings.filter(({ form }) => form === own.form);
  // MOCAS reads only seven characters of a voucher number.
  const length = key === 'voucherNumber' && paySystemOf(request) === 'MOCAS' ? 7 : undefined;
  const same =
    key !== 'invoiceNumber' &&
    own.number &&
    alike.find(({ number }) => number.slice(0, length) === own.number.slice(0, length));
  if (same)
    return [
      warning(
        key,
        `WAWF takes ${own.number} for the same number as ${same.number}, which is on ${nameOf(same)}, and refuses a repeat.`,
      ),
    ];
  const base = /[A-Z]$/.test(own.number) && alike.find(({ number }) => number === own.number.slice(0, -1));
  const twin =
    base && (base.total === own.total || (own.period && base.period === own.period))
      ? base
      : alike.find(({ period, total }) => period && period === own.period && total === own.total);
  return found([
    twin &&
      warning(
        key,
        `This may duplicate ${twin.number} (${nameOf(twin)}), which has the same ${twin.total === own.total ? 'amount' : 'period'}.`,
      ),
  ]);
}

/** The running totals that differ from what the request before hands on. */
export const staleTotals = (request: Shipment, siblings: Sibling[]): { path: string; after: string }[] =>
  compare(request, carriedForward(request, siblings)).flatMap(({ path, before, after }) =>
    /(previouslyRequested|billedBefore|requestedBefore)$/.test(path) &&
    !sum([decimal(String(before))]).eq(sum([decimal(String(after))]))
      ? [{ path, after: String(after) }]
      : [],
  );

export function checkRequestHistory(request: Shipment, siblings: Sibling[]): Finding[] {
  const before = requestBefore(request, siblings);
  const stale = staleTotals(request, siblings).map(({ path, after }) =>
    warning(
      path,
      `${captionAt(request, path)}: the requests up to ${before?.number} come to ${formatMoney(decimal(after))}.`,
    ),
  );
  return [...checkDuplicates(request, siblings), ...stale];
}
