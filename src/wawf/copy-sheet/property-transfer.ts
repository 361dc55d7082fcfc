import { CONDITIONS } from '../../model/codes/conditions';
import { webDate } from '../../model/values/dates';
import type { Line, ContractDocument } from '../../model/document/record';
import { CONTRACT_TYPES } from '../../model/fields/contract';
import { LINE_FIELDS } from '../../model/fields/line';
import { TRANSFER_TYPES } from '../../model/fields/wawf';
import { bareNumber } from '../../model/identifiers/contract';
import { lookUp } from '../../model/values/text';
import { transferOf, type Side, GAINING_SIDE, OWN_SIDE, receiverOf } from '../../model/wawf/transfer';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/wawf/worksheet';
import { closingTabs, commentsTab } from './shared-tabs';
import {
  closingItemEntries,
  itemEntries,
  milstripRows,
  packTab,
  serialRows,
  shipmentEntries,
  transportEntries,
  uidRows,
  addressTab,
} from './shipping-tabs';
import { coded } from './words';

const sideRows = (title: string, shipment: ContractDocument, side?: Side): WorksheetRow[] =>
  side
    ? section(
        title,
        entries([
          ['Contract Number Type', lookUp(CONTRACT_TYPES, shipment[side.type] || 'B')],
          ['Contract Number', bareNumber(shipment[side.contract])],
          ['Delivery Order Number', bareNumber(shipment[side.order])],
          ['Issue Date', webDate(shipment[side.date])],
          ['ACO DoDAAC', shipment[side.aco]],
          ['PCO DoDAAC', shipment[side.pco]],
          ['Program Manager DoDAAC', shipment[side.managers[0]]],
          ['Program Manager CAGE', shipment[side.managers[1]]],
        ]),
      )
    : [];

/** What a reparables report adds to a plain one (857 guide, 1.11). */
export const repairedPropertyTabs = (shipment: ContractDocument): WorksheetRow[] => [
  ...section(
    'Property transfer',
    entries([
      ['Property Receiver', receiverOf(shipment)],
      ['Property Ship From', shipment.propertyShipFrom],
      ['Property Ship To', shipment.propertyShipTo],
      ['Effective Date', webDate(shipment.transferDate)],
    ]),
  ),
  ...sideRows('Losing contract', shipment, OWN_SIDE),
  ...sideRows('Gaining contract', shipment, shipment.gainingContract ? GAINING_SIDE : undefined),
];

const lineRows = (line: Line, shipment: ContractDocument): WorksheetRow[] => [
  ...group(
    `Item ${line.clin}`,
    entries([
      ...itemEntries(line, shipment),
      coded('Category Code', line.propertyCategory, LINE_FIELDS.propertyCategory.choices),
      coded('Supply Condition Code', line.condition, CONDITIONS),
      ...closingItemEntries(line, shipment),
    ]),
  ),
  ...uidRows(line, shipment),
  ...serialRows(line),
  ...group(
    `Rejected, item ${line.clin}`,
    entries(
      line.items.map(({ uii, serial, isRejected }) => [
        'Serial Number',
        !uii && isRejected === 'Y' && serial,
      ]),
    ),
  ),
  ...milstripRows(line),
];

/** The web form's guide was not at hand, so the names are those of the 856 Property guide. */
export function transferTabs(shipment: ContractDocument): WorksheetRow[] {
  const { type, shipper, receiver, losing, gaining, isReceipt } = transferOf(shipment);
  const date: Entry = [isReceipt ? 'Received Date' : 'Effective Date', webDate(shipment.transferDate)];
  return [
    ...section(
      'Property transfer',
      entries([
        ['Kind of transfer', TRANSFER_TYPES[type]],
        ['Shipper', shipper],
        ['Receiver', receiver],
        ['Ship From', shipment.parties.shipFrom.code],
        ['Ship To', shipment.parties.shipTo.code],
      ]),
    ),
    ...sideRows('Losing contract', shipment, losing),
    ...sideRows('Gaining contract', shipment, gaining),
    ...section('Header', entries([...shipmentEntries(shipment), date, ...transportEntries(shipment)])),
    ...addressTab(shipment, true),
    ...commentsTab(shipment),
    ...section(
      'Line Item',
      shipment.lines.flatMap((line) => lineRows(line, shipment)),
    ),
    ...packTab(shipment),
    ...closingTabs(shipment),
  ];
}
