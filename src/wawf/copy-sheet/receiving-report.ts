import type { ContractDocument, Line } from '../../model/document/record';
import { isFinalShipment } from '../../model/identifiers/shipment-number';
import {
  fullShipmentNumber,
  inspectionPointOf,
  isFastPay,
  isFinalInvoice,
  isServices,
} from '../../model/shipping/shipment';
import { webDate } from '../../model/values/dates';
import { cdrlFilesOf, isCdrl, systemIdsOf } from '../../model/wawf/attachments';
import { invoiceTotal } from '../../model/wawf/billing';
import { batchesOf, destinationCode, isFurnished, markForText } from '../../model/wawf/sent-values';
import { hasInvoice, isInvoiceOnly, webDocumentOf } from '../../model/wawf/web-document';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/wawf/worksheet';
import { reportType } from './document-type';
import { repairedPropertyTabs } from './property-transfer';
import {
  accounting,
  acrnEntries,
  checked,
  closingTabs,
  commentsTab,
  contractStep,
  discountsTab,
  located,
  miscellaneousTab,
  routingStep,
  yesOrNo,
} from './shared-tabs';
import {
  addressTab,
  closingItemEntries,
  itemEntries,
  milstripRows,
  packTab,
  serialRows,
  shipmentEntries,
  transportEntries,
  uidRows,
} from './shipping-tabs';

const POINTS: Record<string, string> = { S: 'Source', D: 'Destination', O: 'Other' };

const cdrlEntries = (line: Line, shipment: ContractDocument): Entry[] =>
  isCdrl(line)
    ? [
        ...systemIdsOf(line).map((id, i): Entry => [`SYSUID ${i + 1}`, id]),
        ...cdrlFilesOf(line, shipment).map(({ name }): Entry => ['CDRL Attachment', name]),
      ]
    : [];

const batchRows = (line: Line, shipment: ContractDocument): WorksheetRow[] =>
  batchesOf(line, shipment).flatMap(({ manufacturer, lot, expires, quantity }) =>
    group(
      `Batch/Lot, item ${line.clin}`,
      entries([
        ['Manufacturer', manufacturer],
        ['Batch/Lot Number', lot],
        ['Shelf Life Expiration Date', webDate(expires)],
        ['Quantity', quantity],
      ]),
    ),
  );

const lineRows = (line: Line, shipment: ContractDocument): WorksheetRow[] => [
  ...group(
    `${isCdrl(line) ? 'CDRL ELIN' : 'Item'} ${line.clin}`,
    entries([
      ...itemEntries(line, shipment),
      ['Actual Qty.', line.actualQuantity],
      ['Items Repaired', shipment.repair === 'Y' && !isInvoiceOnly(shipment) && line.itemsRepaired],
      ['NSP', line.unitPrice === '0.00' && 'Checked'],
      ['Unit Price', line.unitPrice],
      ...accounting(line),
      ['Project Code', line.project || shipment.project],
      ['Multiple Box Pack Indicator', line.multiBox === 'Y' && 'Y'],
      ['GFE?', isFurnished(line, shipment) && 'Y'],
      ...cdrlEntries(line, shipment),
      ...closingItemEntries(line, shipment),
    ]),
  ),
  ...group(`ACRN, item ${line.clin}`, entries(acrnEntries(line))),
  ...(isInvoiceOnly(shipment) ? [] : [...uidRows(line, shipment), ...serialRows(line)]),
  ...milstripRows(line),
  ...(isInvoiceOnly(shipment) ? [] : batchRows(line, shipment)),
];

function routingEntries(shipment: ContractDocument): Entry[] {
  const { inspection, markFor, acceptAt, shipFrom, shipTo, service } = shipment.parties;
  const destination = destinationCode(shipment) === shipTo.code ? shipTo : service;
  return [
    ...(webDocumentOf(shipment) === 'INVOICE' ? [] : located('Inspect By DoDAAC', inspection)),
    ...located('Mark For Code', markFor),
    ...located(
      webDocumentOf(shipment) === 'TWO_IN_ONE' ? 'Service Acceptor DoDAAC' : 'Ship To DoDAAC',
      destination,
    ),
    ...located('Accept By DoDAAC', acceptAt),
    ...located('Ship From Code', shipFrom),
  ];
}

/** Packing and transport data that follow a report which is in WAWF (Receiving Report guide, 2.7 and 2.24). */
const packUpdateTabs = (shipment: ContractDocument): WorksheetRow[] => [
  ...contractStep(shipment),
  ...section('Receiving report', entries([['Shipment Number', fullShipmentNumber(shipment)]])),
  ...section('Header', entries(transportEntries({ ...shipment, transportLater: '' }))),
  ...packTab({ ...shipment, rfid: '' }),
  ...commentsTab(shipment),
];

/** Receiving Report guide, 2.1 to 2.20. The invoices borrow its names. */
export function reportTabs(shipment: ContractDocument): WorksheetRow[] {
  if (webDocumentOf(shipment) === 'PACK') return packUpdateTabs(shipment);
  const isBilled = hasInvoice(shipment);
  const hasGoods = !isInvoiceOnly(shipment);
  return [
    ...contractStep(shipment),
    ...section(
      'Document',
      entries([
        ['Document type', reportType(shipment)],
        ['Fast Pay', isFastPay(shipment) && 'Checked'],
        ['Currency Code', shipment.currency || 'USD'],
        ['Inspection Point', POINTS[inspectionPointOf(shipment)]],
        ['Acceptance Point', POINTS[shipment.acceptancePoint]],
        ['FMS Indicator', shipment.fmsCase && 'Checked'],
      ]),
    ),
    ...routingStep(shipment, routingEntries(shipment)),
    ...(hasGoods && shipment.repair === 'Y' ? repairedPropertyTabs(shipment) : []),
    ...section(
      'Header',
      entries([
        ['Supplies or Services', isServices(shipment) ? 'Services' : 'Supplies'],
        ['Certificate of Conformance', hasGoods && checked(shipment.certificateOfConformance)],
        ['Alternate Release Procedures', hasGoods && checked(shipment.alternateRelease)],
        ...shipmentEntries(shipment),
        ['Final Shipment', yesOrNo(isFinalShipment(shipment))],
        ['Invoice Number', shipment.invoiceNumber],
        ['Invoice Date', (isBilled || shipment.invoiceNumber) && webDate(shipment.invoiceDate)],
        ['Final Invoice', isBilled && yesOrNo(isFinalInvoice(shipment))],
        ['FMS Case Identifier', shipment.fmsCase],
        ...transportEntries(shipment),
        ['Document Total (WAWF works it out)', invoiceTotal(shipment).toFixed(2)],
      ]),
    ),
    ...addressTab(shipment, false),
    ...section(
      'Mark For',
      entries([
        ['Mark For Rep', markForText(shipment).join('\n')],
        ['Mark For Secondary', shipment.markForSecondary],
      ]),
    ),
    ...(isBilled ? discountsTab(shipment) : []),
    ...commentsTab(shipment),
    ...section(
      'Line Item',
      shipment.lines.flatMap((line) => lineRows(line, shipment)),
    ),
    ...(hasGoods ? packTab(shipment) : []),
    ...(isBilled ? miscellaneousTab(shipment) : []),
    ...closingTabs(shipment),
  ];
}
