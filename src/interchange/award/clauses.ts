import { ROLES, type RoleName } from '../../model/fields/party';
import type { SourceLine } from './award';
import type { AwardDraft } from './draft';
import { findAcross, loose } from './search';

/** The rows of the routing table in DFARS 252.232-7006. */
const ROUTING: [RoleName, string][] = [
  ['payOffice', 'Pay Official DoDAAC'],
  ['issuedBy', 'Issue By DoDAAC'],
  ['admin', 'Admin DoDAAC'],
  ['inspection', 'Inspect By DoDAAC'],
  ['shipTo', 'Ship To Code'],
  ['shipFrom', 'Ship From Code'],
  ['markFor', 'Mark For Code'],
  ['approver', 'Service Approver \\(DoDAAC\\)'],
  ['service', 'Service Acceptor \\(DoDAAC\\)'],
  ['acceptAt', 'Accept at Other DoDAAC'],
  ['lpo', 'LPO DoDAAC'],
];
const TABLE = loose(/^Routing Data Table|^Field Name in WAWF/i);
const TABLE_LINES = 90;

/** DLA's own table only points to other blocks. A code has a digit, and stands alone. */
export function readRoutingTable(draft: AwardDraft, body: SourceLine[]): void {
  const start = body.findIndex(({ text }) => TABLE.test(text));
  const rows = start < 0 ? [] : body.slice(start, start + TABLE_LINES);
  for (const [role, caption] of ROUTING) {
    const found = findAcross(
      rows,
      new RegExp(`^${caption.replaceAll(' ', ' ?')}[*: _]*((?=[A-Z]{0,5}\\d)[A-Z0-9]{5,6})[*_]*(?: \\(.*)?$`),
    );
    const [path, known] = [`parties.${role}.code`, draft.terms.parties[role].code];
    if (!known) draft.put(path, found);
    else if (found && found.value !== known)
      draft.warn(
        path,
        `"${ROLES[role].caption}" is ${known} on page 1, but ${found.value} in the WAWF routing table on page ${found.source.page}. Ask the contracting officer which is right.`,
      );
  }
}

/** The clause itself, by number and title. Every award's WAWF clause mentions its number alone. */
const FAST_PAY = loose(/^(?:FAR )?(52\.213-0?1)[ ,-]*FAST PAY/i);

export function askAboutFastPay(draft: AwardDraft, body: SourceLine[]): void {
  const source = findAcross(body, FAST_PAY)?.source;
  if (source)
    draft.ask({
      text: 'The award lists the fast payment clause, FAR 52.213-1. Do you invoice it as fast pay?',
      options: [
        { label: 'Yes, fast pay', values: { termsType: 'FSTPAY' }, source },
        { label: 'No', values: { termsType: '' } },
      ],
    });
}
