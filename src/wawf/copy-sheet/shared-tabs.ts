import { adjustmentsOf, discountsOf } from '../../model/billing';
import { TAXES } from '../../model/codes/billing';
import { webDate } from '../../model/dates';
import type { Line, Shipment } from '../../model/document';
import { readEmails } from '../../model/emails';
import { CONTRACT_TYPES } from '../../model/fields/contract';
import { bareNumber } from '../../model/identifiers/contract';
import { joined, lookUp } from '../../model/text';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/worksheet';

export const REMARK =
  "In the order of WAWF's web form, with its field names. Fields that have no value are left out.";

export const yesOrNo = (isSo: boolean): string => (isSo ? 'Y' : 'N');
export const checked = (flag: string): string | false => flag === 'Y' && 'Checked';

/** A code with its name, as a drop-down list shows it. */
export const chosen = (names: Record<string, string>, code: string): string =>
  joined([code, lookUp(names, code)], ' - ');

/** What follows a DoDAAC's six characters goes in a box of its own. */
export const located = (label: string, code: string): Entry[] => [
  [label, code.slice(0, 6)],
  [`${label.replace(/ (DoDAAC|Code)$/, '')} Extension`, code.slice(6)],
];

export const contractStep = ({
  contract,
  order,
  contractType,
  referenceContract,
  parties,
}: Shipment): WorksheetRow[] =>
  section(
    'Contract',
    entries([
      ['Contract Number Type', lookUp(CONTRACT_TYPES, contractType || 'B')],
      ['Contract Number', bareNumber(contract)],
      ['Delivery Order Number', bareNumber(order)],
      ['CAGE Code', parties.prime.code],
      ['Pay DoDAAC', parties.payOffice.code],
      ['Reference Procurement Identifier', bareNumber(referenceContract)],
    ]),
  );

export const routingStep = ({ orderDate, parties }: Shipment, others: Entry[]): WorksheetRow[] =>
  section(
    'Routing',
    entries([
      ['Issue Date', webDate(orderDate)],
      ['Issue By DoDAAC', parties.issuedBy.code],
      ['Admin DoDAAC', parties.admin.code],
      ...others,
      ...located('LPO DoDAAC', parties.lpo.code),
    ]),
  );

export const commentsTab = ({ comments }: Shipment): WorksheetRow[] =>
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

export const discountsTab = (shipment: Shipment): WorksheetRow[] =>
  section(
    'Discounts',
    entries([
      ...discountsOf(shipment).flatMap(({ percent, days, amount, date }): Entry[] => [
        ['Discount Percent', percent],
        ['Discount Days', days],
        ['Discount Amount', amount],
        ['Discount Due Date', webDate(date)],
      ]),
      ['Net Days', shipment.netDays],
    ]),
  );

export const miscellaneousTab = (shipment: Shipment): WorksheetRow[] =>
  section(
    'Misc. Amounts',
    ...adjustmentsOf(shipment).map(({ isCharge, code, amount, description }) =>
      group(
        isCharge ? 'Misc. Fee' : 'Misc. Allowance',
        entries([
          ['Code', code],
          ['Amount', amount],
          ['Description', description],
        ]),
      ),
    ),
    ...shipment.taxes.map(({ code, amount }) =>
      group(
        'Tax',
        entries([
          ['Code', chosen(TAXES, code)],
          ['Amount', amount],
        ]),
      ),
    ),
  );

export const closingTabs = ({ attachments, emails }: Shipment): WorksheetRow[] => [
  ...section('Attachments', entries(attachments.map(({ name }) => ['File', name]))),
  ...section(
    'After submitting',
    entries(readEmails(emails).map(({ address }) => ['Additional e-mail', address])),
  ),
];
