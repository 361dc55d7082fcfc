import { paySystemOf } from '../../model/wawf/billing';
import { decimal, formatMoney, readNumber, sum } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { found, notice, warning, type Finding } from '../../model/finding';
import { captionAt, compare } from '../../model/document/paths';
import { numberKey } from '../../model/requests/amounts';
import {
  carriedForward,
  isSameSeries,
  requestsBefore,
  totalsBefore,
} from '../../model/requests/carry-forward';
import { usesLine11 } from '../../model/requests/grant';
import { digestOf } from '../../model/library/digest-of';
import { nameOf, type DocumentDigest } from '../../model/document/digest';

/** Grant Voucher guide, 2.6 and 2.13. An invoice number is checked with the shipments'. */
function checkDuplicates(request: ContractDocument, otherDocuments: DocumentDigest[]): Finding[] {
  const own = digestOf(request);
  const key = numberKey(request);
  const alike = otherDocuments.filter((digest) => digest.form === own.form && isSameSeries(request, digest));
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
export const staleTotals = (
  request: ContractDocument,
  otherDocuments: DocumentDigest[],
): { path: string; after: string }[] =>
  compare(request, carriedForward(request, otherDocuments)).flatMap(({ path, before, after }) =>
    /(previouslyRequested|billedBefore|requestedBefore)$/.test(path) &&
    !sum([decimal(String(before))]).eq(sum([decimal(String(after))]))
      ? [{ path, after: String(after) }]
      : [],
  );

/** What earlier vouchers claimed, and no line or program of this one accounts for. */
function checkUnaccounted(request: ContractDocument, otherDocuments: DocumentDigest[]): Finding[] {
  if (request.form === 'SF1034') {
    const clins = new Set(request.lines.map(({ clin }) => clin));
    return Object.entries(totalsBefore(request, otherDocuments))
      .filter(([clin, total]) => total && !clins.has(clin))
      .map(([clin, total]) =>
        notice(
          'lines',
          `Line ${clin} was billed ${formatMoney(decimal(total))} before. It is not on this voucher, nor in its cumulative total.`,
        ),
      );
  }
  if (request.form !== 'SF270' || !usesLine11(request)) return [];
  const claimed = sum(requestsBefore(request, otherDocuments).map(({ total }) => readNumber(total)));
  const stated = sum(request.programs.map(({ requestedBefore }) => decimal(requestedBefore)));
  return found([
    stated.lt(claimed) &&
      warning(
        'programs.0.requestedBefore',
        `The earlier vouchers requested ${formatMoney(claimed)}, but line 11h comes to ${formatMoney(stated)}. The difference would be requested twice.`,
      ),
  ]);
}

export function checkRequestHistory(request: ContractDocument, otherDocuments: DocumentDigest[]): Finding[] {
  const stale = staleTotals(request, otherDocuments).map(({ path, after }) =>
    warning(
      path,
      `${captionAt(request, path)}: the earlier requests come to ${formatMoney(sum([decimal(after)]))}.`,
    ),
  );
  return [
    ...checkDuplicates(request, otherDocuments),
    ...(stale.length ? stale : checkUnaccounted(request, otherDocuments)),
  ];
}
