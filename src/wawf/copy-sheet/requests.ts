import { x12Unit } from '../../model/wawf/x12-codes';
import { webDate } from '../../model/values/dates';
import { plainMoney, sum } from '../../model/values/decimal';
import { HEADER_FIELDS, formOf, type Line, type ContractDocument } from '../../model/document/record';
import { FORM_TYPES } from '../../model/fields/field';
import { EVENT_FIELDS } from '../../model/fields/requests';
import { cumulativeAmount, documentTotal } from '../../model/requests/amounts';
import { wholeDollars } from '../../model/requests/progress';
import { FOR_PASTING, grantRows, progressRows } from '../../model/requests/rows';
import { fullShipmentNumber, lineAmount } from '../../model/shipping/shipment';
import { joined, lookUp } from '../../model/values/text';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/wawf/worksheet';
import {
  accounting,
  acrnEntries,
  checked,
  closingTabs,
  commentsTab,
  contractStep,
  located,
  miscellaneousTab,
  routingStep,
  yesOrNo,
} from './shared-tabs';
import { UNIT_WORDS, coded } from './words';

const opening = (request: ContractDocument, routing: Entry[], header: Entry[]): WorksheetRow[] => [
  ...contractStep(request),
  ...section(
    'Document',
    entries([
      ['Document type', FORM_TYPES[formOf(request)].replace('SF 1034 c', 'C')],
      ['Currency Code', request.currency || 'USD'],
    ]),
  ),
  ...routingStep(request, routing),
  ...section(
    'Header',
    entries([...header, ['Document Total (WAWF works it out)', plainMoney(sum([documentTotal(request)]))]]),
  ),
];

const shareTab = (title: string, label: string, shares: ContractDocument['fmsShares']): WorksheetRow[] =>
  section(
    title,
    entries(
      shares.flatMap(({ code, amount }): Entry[] => [
        [label, code],
        ['Associated Dollars', amount],
      ]),
    ),
  );

const closing = (request: ContractDocument): WorksheetRow[] => [
  ...shareTab('FMS Worksheet', 'Country Code', request.fmsShares),
  ...shareTab('ACRN Worksheet', 'ACRN', request.acrnShares),
  ...commentsTab(request),
  ...closingTabs(request),
];

const acrnGroup = (line: Line): WorksheetRow[] =>
  group(`ACRN, item ${line.clin}`, entries(acrnEntries(line)));

const pricedLines = ({ lines }: ContractDocument, more: (line: Line) => Entry[] = () => []): WorksheetRow[] =>
  section(
    'Line Item',
    lines.flatMap((line) => [
      ...group(
        `Item ${line.clin}`,
        entries([
          ['Item Number', line.clin],
          ['Quantity', line.quantity],
          coded('Unit of Measure', x12Unit(line), UNIT_WORDS),
          ['Unit Price', line.unitPrice],
          ...more(line),
          ...accounting(line),
          ['Item Description', joined([line.noun, line.notes], '\n')],
        ]),
      ),
      ...acrnGroup(line),
    ]),
  );

const financingLine = (line: Line): WorksheetRow[] => [
  ...group(
    `Item ${line.clin}`,
    entries([
      ['Item Number', line.clin],
      ['ACRN', line.lineAcrn],
      ['ACRN Amount', line.lineAcrnAmount],
      ...accounting(line),
      ['Amount', plainMoney(sum([lineAmount(line)]))],
    ]),
  ),
  ...line.events.flatMap(({ id, code, acrn, quantity, unit, price, description }) =>
    group(
      `Event ${id}`,
      entries([
        ['Event Identifier', id],
        ['Event Code', lookUp(EVENT_FIELDS.code.choices ?? {}, code)],
        ['Event ACRN', acrn],
        ['Quantity', quantity],
        coded('Unit of Measure', unit, UNIT_WORDS),
        ['Event Price', price],
        ['Description', description],
      ]),
    ),
  ),
  ...acrnGroup(line),
];

export const financingTabs = (request: ContractDocument): WorksheetRow[] => [
  ...opening(
    request,
    [
      ...located('Inspect By DoDAAC', request.parties.inspection),
      ...located('Contracting Officer DoDAAC', request.parties.officer),
    ],
    [
      ['Request Number', request.requestNumber || request.invoiceNumber],
      ['Invoice Number', request.invoiceNumber],
      ['Invoice Date', webDate(request.invoiceDate)],
      ['FMS Indicator', yesOrNo(request.isFms === 'Y')],
    ],
  ),
  ...section('Line Item', request.lines.flatMap(financingLine)),
  ...section(
    'Certification',
    entries([
      ['Date of Last Communication', webDate(request.lastCommunication)],
      ['Date of Encumbrance', webDate(request.encumbranceDate)],
      ['Date of Most Recent Written Financial Info', webDate(request.financialInfoDate)],
      ['PBP Certificate', checked(request.certified)],
    ]),
  ),
  ...closing(request),
];

export const progressTabs = (request: ContractDocument): WorksheetRow[] => [
  ...opening(request, located('Contracting Officer DoDAAC', request.parties.officer), [
    ['Request Number', request.requestNumber],
    ['Invoice Number', request.invoiceNumber],
    ['Date of This Request', webDate(request.invoiceDate)],
    ['Statement of Costs Through', webDate(request.costsThrough)],
    ['Small Business', yesOrNo(request.smallBusiness === 'Y')],
    ['FMS Progress Payment', yesOrNo(request.isFms === 'Y')],
    [
      'Delivery Made Under This Contract',
      yesOrNo(request.hasDeliveries === 'Y' || wholeDollars(request.deliveredPrice).gt(0)),
    ],
    ['Contract Price', wholeDollars(request.contractPrice).toFixed()],
    ['Progress Payment Rate', request.progressRate],
    ['Liquidation Rate', request.liquidationRate],
  ]),
  ...progressRows(request, FOR_PASTING),
  ...section(
    'Certification',
    entries([
      ['Previous Request Number', request.encumberedRequest],
      ['Date of Most Recent Written Financial Info', webDate(request.financialInfoDate)],
    ]),
  ),
  ...closing(request),
];

/** Credit Invoice guide, 2.1 to 2.11. */
export const creditTabs = (request: ContractDocument): WorksheetRow[] => [
  ...opening(
    request,
    [
      ...located('Ship To Code', request.parties.shipTo),
      ...located('Ship From Code', request.parties.shipFrom),
    ],
    [
      ['Shipment Number', fullShipmentNumber(request)],
      ['Shipment Date', webDate(request.shipped)],
      ['Credit Invoice Number', request.invoiceNumber],
      ['Invoice Date', webDate(request.invoiceDate)],
      ['Bill of Collection Number', request.collectionBill],
    ],
  ),
  ...commentsTab(request),
  ...pricedLines(request),
  ...miscellaneousTab(request),
  ...section(
    'Reference Ship Number',
    entries(request.referenceShipments.split(/[, ]+/).map((number) => ['Reference Shipment Number', number])),
  ),
  ...closingTabs(request),
];

const voucherEntries = (request: ContractDocument): Entry[] => [
  ['Voucher Number', request.voucherNumber],
  ['Voucher Date', webDate(request.voucherDate)],
  ['Final Voucher', yesOrNo(request.finalInvoice === 'Y')],
];

const choiceName = (request: ContractDocument, key: 'basis' | 'paymentType'): string | undefined =>
  lookUp(HEADER_FIELDS[key].choices ?? {}, request[key]);

/** Grant Voucher guide, 2.1 to 2.10. */
export const grantTabs = (request: ContractDocument): WorksheetRow[] => [
  ...opening(request, located('Grant Approver', request.parties.approver), [
    ...voucherEntries(request),
    ['Basis of Request', choiceName(request, 'basis')],
    ["Recipient's Account Number", request.payeeAccount],
    ['Period From Date', webDate(request.periodStart)],
    ['Period To Date', webDate(request.periodEnd)],
  ]),
  ...section('Grant WS', entries([['Type of Payment Requested', choiceName(request, 'paymentType')]])),
  ...grantRows(request, FOR_PASTING, false),
  ...closing(request),
];

export const costVoucherTabs = (request: ContractDocument): WorksheetRow[] => [
  ...opening(
    request,
    [['DCAA Auditor DoDAAC', request.auditOffice], ...located('Service Approver', request.parties.approver)],
    [
      ...voucherEntries(request),
      ['Vendor Invoice Number', request.invoiceNumber],
      ['Service Start Date', webDate(request.periodStart)],
      ['Service End Date', webDate(request.periodEnd)],
      ['Cumulative Total', plainMoney(sum(request.lines.map(cumulativeAmount)))],
    ],
  ),
  ...pricedLines(request, (line) => [
    ['Current Amount', plainMoney(sum([lineAmount(line)]))],
    ['Cumulative Amount', plainMoney(cumulativeAmount(line))],
  ]),
  ...closing(request),
];
