import { paySystemOf } from '../../model/wawf/billing';

import type { Finding } from '../../model/finding';
import { BILLING_EDITS } from './billing';
import type { Edit, Submission } from './edit';
import { CREDIT_EDITS } from './credit';
import { FINANCING_EDITS } from './financing';
import { LEFT_OUT_EDITS } from './left-out';
import { PRODUCT_EDITS } from './product-ids';
import { PROGRESS_EDITS } from './progress';
import { RARE_EDITS } from './rare-items';
import { VOUCHER_EDITS } from './vouchers';
import { FUNDING_EDITS } from './funding';
import { ITEM_EDITS } from './items';
import { LINE_EDITS } from './line-items';
import { NOTE_EDITS } from './notes';
import { NUMBER_EDITS } from './numbers';
import { PROPERTY_EDITS } from './property';
import { ROUTING_EDITS } from './routing';
import { TRANSPORT_EDITS } from './transport';

export const EDITS: Edit[] = [
  ...NUMBER_EDITS,
  ...ROUTING_EDITS,
  ...PROPERTY_EDITS,
  ...LINE_EDITS,
  ...PRODUCT_EDITS,
  ...TRANSPORT_EDITS,
  ...FUNDING_EDITS,
  ...ITEM_EDITS,
  ...BILLING_EDITS,
  ...FINANCING_EDITS,
  ...PROGRESS_EDITS,
  ...CREDIT_EDITS,
  ...VOUCHER_EDITS,
  ...NOTE_EDITS,
  ...RARE_EDITS,
  ...LEFT_OUT_EDITS,
];

/** Puts the source before a message's final stop. A message that a value is missing gets no source. */
const cited = (message: string, source: string): string =>
  message.endsWith(' is missing.') ? message : message.replace(/([.?])$/, ` (${source})$1`);

/** Names a guide by its title, since transaction numbers such as 857 mean nothing to a user of the web form. */
const byTitle = (source: string): string => source.replace(/^857 /, 'Reparables ').replace(/^856 /, '');

/** What WAWF would reject. A draft is finished in WAWF, so most of that only warns (857 guide, 1.8). */
export function preflight(asked: Omit<Submission, 'paySystem'>, edits = EDITS): Finding[] {
  const { document, kind, route } = asked;
  const submission = { ...asked, paySystem: kind === 'property' ? undefined : paySystemOf(document) };
  const isDraft = document.draft === 'Y' && route !== 'web';
  const findings = edits
    .filter(({ kinds, routes }) => (kinds?.includes(kind) ?? true) && (routes?.includes(route) ?? true))
    .flatMap(({ check, source, severity = 'error', inDraft }) =>
      check(submission).flatMap((fault): Finding[] =>
        fault
          ? [
              {
                severity: severity === 'error' && isDraft && !inDraft ? 'warning' : severity,
                field: fault[0],
                message: cited(fault[1], route === 'web' ? byTitle(source) : source),
              },
            ]
          : [],
      ),
    );
  return [...new Map(findings.map((finding) => [finding.field + finding.message, finding])).values()];
}
