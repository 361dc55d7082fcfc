import { invoiceTotal } from '../../model/billing';
import { webDate } from '../../model/dates';
import type { Line, Shipment } from '../../model/document';
import { isFinalShipment } from '../../model/identifiers/shipment-number';
import { isFinalInvoice, isServices } from '../../model/shipment';
import { destinationCode, inspectionPointOf, isFurnished, markForText } from '../../model/wawf-values';
import { entries, group, section, type WorksheetRow } from '../../model/worksheet';
import { isCombo, reportType } from './document-type';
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
  closingItemEntries,
  itemEntries,
  milstripRows,
  packTab,
  shipmentEntries,
  transportEntries,
  uidRows,
} from './shipping-tabs';

const POINTS: Record<string, string> = { S: 'Source', D: 'Destination', O: 'Other' };

const lineRows = (line: Line, shipment: Shipment): WorksheetRow[] => [
  ...group(
    `Item ${line.clin}`,
    entries([
      ...itemEntries(line, shipment),
      ['Actual Qty.', line.actualQuantity],
      ['NSP', line.unitPrice === '0.00' && 'Checked'],
      ['Unit Price', line.unitPrice],
      ...accounting(line),
      ['Project Code', line.project || shipment.project],
      ['Multiple Box Pack Indicator', line.multiBox === 'Y' && 'Y'],
      ['GFE?', isFurnished(line, shipment) && 'Y'],
      ...closingItemEntries(line, shipment),
    ]),
  ),
  ...group(`ACRN, item ${line.clin}`, entries(acrnEntries(line))),
  ...uidRows(line, shipment),
  ...milstripRows(line),
  ...group(
    `Batch/Lot, item ${line.clin}`,
    entries(
      line.lot
        ? [
            ['Manufacturer', line.manufacturer || shipment.parties.prime.code],
            ['Batch/Lot Number', line.lot],
            ['Quantity', line.quantity],
          ]
        : [],
    ),
  ),
];

/** Receiving Report guide, 2.1 to 2.20, alone or with its invoice. */
export function reportTabs(shipment: Shipment): WorksheetRow[] {
  const { inspection, markFor, acceptAt, shipFrom, shipTo, service } = shipment.parties;
  const hasInvoice = isCombo(shipment);
  return [
    ...contractStep(shipment),
    ...section(
      'Document',
      entries([
        ['Document type', reportType(shipment)],
        ['Currency Code', shipment.currency || 'USD'],
        ['Inspection Point', POINTS[inspectionPointOf(shipment)]],
        ['Acceptance Point', POINTS[shipment.acceptancePoint]],
        ['FMS Indicator', shipment.fmsCase && 'Checked'],
      ]),
    ),
    ...routingStep(shipment, [
      ...located('Inspect By DoDAAC', inspection),
      ...located('Mark For Code', markFor),
      ...located('Ship To DoDAAC', destinationCode(shipment) === shipTo.code ? shipTo : service),
      ...located('Accept By DoDAAC', acceptAt),
      ...located('Ship From Code', shipFrom),
    ]),
    ...section(
      'Header',
      entries([
        ['Supplies or Services', isServices(shipment) ? 'Services' : 'Supplies'],
        ['Certificate of Conformance', checked(shipment.certificateOfConformance)],
        ['Alternate Release Procedures', checked(shipment.alternateRelease)],
        ...shipmentEntries(shipment),
        ['Final Shipment', yesOrNo(isFinalShipment(shipment))],
        ['Invoice Number', shipment.invoiceNumber],
        ['Invoice Date', hasInvoice && webDate(shipment.invoiceDate)],
        ['Final Invoice', hasInvoice && yesOrNo(isFinalInvoice(shipment))],
        ['FMS Case Identifier', shipment.fmsCase],
        ...transportEntries(shipment),
        ['Document Total (WAWF works it out)', invoiceTotal(shipment).toFixed(2)],
      ]),
    ),
    ...section('Mark For', entries([['Mark For Rep', markForText(shipment).join('\n')]])),
    ...(hasInvoice ? discountsTab(shipment) : []),
    ...commentsTab(shipment),
    ...section(
      'Line Item',
      shipment.lines.flatMap((line) => lineRows(line, shipment)),
    ),
    ...packTab(shipment),
    ...(hasInvoice ? miscellaneousTab(shipment) : []),
    ...closingTabs(shipment),
  ];
}
