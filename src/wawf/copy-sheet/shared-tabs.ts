import { adjustmentsOf, discountsOf } from '../../model/wawf/billing';
import { TAXES, ALLOWANCES, CHARGES } from '../../model/codes/billing';
import { webDate } from '../../model/values/dates';
import type { Line, ContractDocument, Party } from '../../model/document/record';
import { readEmails } from '../../model/values/emails';
import { CONTRACT_TYPES } from '../../model/fields/contract';
import { bareNumber } from '../../model/identifiers/contract';
import { lookUp } from '../../model/values/text';
import { documentAttachments } from '../../model/wawf/attachments';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/wawf/worksheet';
import { coded, partyName } from './words';

export const REMARK =
  "In the order of WAWF's web form, with its field names. Fields that have no value are left out.";

export const yesOrNo = (isSo: boolean): string => (isSo ? 'Y' : 'N');
export const checked = (flag: string): string | false => flag === 'Y' && 'Checked';

/** What follows a DoDAAC's six characters goes in a box of its own. */
export const located = (label: string, party: Party): Entry[] => [
  [label, party.code.slice(0, 6), partyName(party)],
  [`${label.replace(/ (DoDAAC|Code)$/, '')} Extension`, party.code.slice(6)],
];

export const contractStep = ({
  contract,
  order,
  contractType,
  referenceContract,
  parties,
}: ContractDocument): WorksheetRow[] =>
  section(
    'Contract',
    entries([
      ['Contract Number Type', lookUp(CONTRACT_TYPES, contractType || 'B')],
      ['Contract Number', bareNumber(contract)],
      ['Delivery Order Number', bareNumber(order)],
      ['CAGE Code', parties.prime.code, partyName(parties.prime)],
      ['Pay DoDAAC', parties.payOffice.code, partyName(parties.payOffice)],
      ['Reference Procurement Identifier', bareNumber(referenceContract)],
    ]),
  );

export const routingStep = ({ orderDate, parties }: ContractDocument, others: Entry[]): WorksheetRow[] =>
  section(
    'Routing',
    entries([
      ['Issue Date', webDate(orderDate)],
      ['Issue By DoDAAC', parties.issuedBy.code, partyName(parties.issuedBy)],
      ['Admin DoDAAC', parties.admin.code, partyName(parties.admin)],
      ...others,
      ...located('LPO DoDAAC', parties.lpo),
    ]),
  );

export const commentsTab = ({ comments }: ContractDocument): WorksheetRow[] =>
  section('Comments', entries([['Comments', comments]]));

export const accounting = (line: Line): Entry[] => [
  ['AAI', line.accountingId],
  ['SDN', line.standardDocument],
  ['PR Number', line.purchaseRequest],
];

export const acrnEntries = ({ acrns }: Pick<Line, 'acrns'>): Entry[] =>
  acrns.flatMap(({ code, amount }): Entry[] => [
    ['ACRN', code],
    ['ACRN Amount', amount],
  ]);

export const discountsTab = (document: ContractDocument): WorksheetRow[] =>
  section(
    'Discounts',
    entries([
      ...discountsOf(document).flatMap(({ percent, days, amount, date }): Entry[] => [
        ['Discount Percent', percent],
        ['Discount Days', days],
        ['Discount Amount', amount],
        ['Discount Due Date', webDate(date)],
      ]),
      ['Net Days', document.netDays],
    ]),
  );

export const miscellaneousTab = (document: ContractDocument): WorksheetRow[] =>
  section(
    'Misc. Amounts',
    ...adjustmentsOf(document).map(({ isCharge, code, amount, description }) =>
      group(
        isCharge ? 'Misc. Fee' : 'Misc. Allowance',
        entries([
          coded('Code', code, isCharge ? CHARGES : ALLOWANCES),
          ['Amount', amount],
          ['Description', description],
        ]),
      ),
    ),
    ...document.taxes.map(({ code, amount }) =>
      group('Tax', entries([coded('Code', code, TAXES), ['Amount', amount]])),
    ),
  );

export const closingTabs = (document: ContractDocument): WorksheetRow[] => [
  ...section('Attachments', entries(documentAttachments(document).map(({ name }) => ['File', name]))),
  ...section(
    'After submitting',
    entries(readEmails(document.emails).map(({ address }) => ['Additional e-mail', address])),
  ),
];
