import { HANDLING, TRACKING_TYPES } from '../../model/codes/transport';
import { x12Mode, x12Unit } from '../../model/codes/x12';
import { isEstimated, webDate } from '../../model/dates';
import { decimal, roundedUp } from '../../model/decimal';
import type { Embedded, Line, Shipment } from '../../model/document';
import { embeddedPartsOf } from '../../model/items';
import { allPackages, taggedPacking } from '../../model/packing/tagged';
import { grossWeight } from '../../model/packing/totals';
import { fullShipmentNumber } from '../../model/shipment';
import { documentTcn } from '../../model/shipping/tcns';
import {
  descriptionOf,
  handlingCodes,
  milstripQuantity,
  productIdsOf,
  uidGroups,
  type UidHeader,
} from '../../model/wawf-values';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/worksheet';
import { checked, chosen } from './shared-tabs';

export const shipmentEntries = (shipment: Shipment): Entry[] => [
  ['Shipment Number', fullShipmentNumber(shipment)],
  ['Shipment Date', webDate(shipment.shipped)],
  ['Estimated', isEstimated(shipment.shipped) && 'E'],
  ['Estimated Delivery Date', webDate(shipment.estimatedDelivery)],
];

export const transportEntries = (shipment: Shipment): Entry[] => [
  ['Transportation Account Code', shipment.accountCode],
  ['Gross Weight', grossWeight(shipment)],
  ['Transportation Control Number', documentTcn(shipment)],
  ['Cube', roundedUp(decimal(shipment.cube))],
  ['FOB Point', shipment.fob === 'I' ? 'O' : shipment.fob],
  ['Serial Shipping Container Code', shipment.containerCode],
  ['Standard Carrier Alpha Code', shipment.carrier],
  ['Bill of Lading Number', shipment.billOfLading],
  ['Bill of Lading Type', shipment.billOfLading && (shipment.billType === 'G' ? 'Government' : 'Commercial')],
  ...shipment.tracking.flatMap(({ type, number, description }): Entry[] => [
    ['Secondary Transportation Tracking Number', number],
    ['Secondary Transportation Tracking Type', chosen(TRACKING_TYPES, type)],
    ['Secondary Transportation Tracking Description', description],
  ]),
  ['Transportation Method/Type', x12Mode(shipment)],
  ['Submit Transportation Data Later', checked(shipment.transportLater)],
];

export const itemEntries = (line: Line, shipment: Shipment, ids = productIdsOf(line, shipment)): Entry[] => [
  ['Item No.', line.clin],
  ...ids.flatMap(([qualifier, id]): Entry[] => [
    ['Product/Service ID', id],
    ['Product/Service ID Qualifier', qualifier],
  ]),
  ['Qty. Shipped', line.quantity],
  ['Unit of Measure', x12Unit(line)],
];

export const closingItemEntries = (line: Line, shipment: Shipment): Entry[] => [
  ['Advice Code', line.advice],
  ...handlingCodes(line).map((code): Entry => ['Special Handling', chosen(HANDLING, code)]),
  ['Other Special Handling', line.otherHandling],
  ['Description', descriptionOf(line, shipment).join(' ')],
];

const headerEntries = ({ type, agency, partNumber, enterprise, lot }: UidHeader): Entry[] => [
  ['UID Type', type],
  ['Issuing Agency Code', agency],
  ['Original Part Number', partNumber],
  ['Enterprise Identifier', enterprise],
  ['Lot/Batch', lot],
];

function embeddedRows(inner: Embedded, parent: string): WorksheetRow[] {
  const parts = embeddedPartsOf(inner);
  const header = { ...parts, partNumber: parts.partNumber || inner.partNumber };
  return group(
    `Embedded UID in ${parent}`,
    entries([
      ...headerEntries(header),
      ['Serial Number', parts.serial || inner.serial],
      ['UID Number', inner.uii],
      ['Item Description', inner.noun],
    ]),
  );
}

export const uidRows = (line: Line, shipment: Shipment): WorksheetRow[] =>
  uidGroups(line, shipment).flatMap(({ header, units }) => [
    ...group(
      `UID header, item ${line.clin}`,
      entries([
        ...headerEntries(header),
        ...units.flatMap(({ item, serial }): Entry[] => [
          ['Serial Number', serial],
          ['UID Number', item.uii],
          ['Supply Condition Code', item.condition],
        ]),
      ]),
    ),
    ...units.flatMap(({ item }) => item.embedded.flatMap((inner) => embeddedRows(inner, item.uii))),
  ]);

export const milstripRows = (line: Line): WorksheetRow[] =>
  group(
    `MILSTRIP, item ${line.clin}`,
    entries(
      line.milstrips.flatMap(({ number, quantity }): Entry[] => [
        ['MILSTRIP No.', number],
        ['MILSTRIP Qty.', milstripQuantity(line, quantity)],
      ]),
    ),
  );

export function packTab(shipment: Shipment): WorksheetRow[] {
  const packages = allPackages(taggedPacking(shipment).packages);
  const outerTags = new Map(packages.flatMap(({ tag, inner }) => inner.map((child) => [child.tag, tag])));
  const rows = packages.flatMap(({ tag, quantities, items }) =>
    group(
      outerTags.has(tag) ? `Package inside ${outerTags.get(tag)}` : 'Package',
      entries([
        ['Package Type', 'RFID'],
        ['Package ID', tag],
        ...[...quantities].map(([clin, quantity]): Entry => [
          `Quantity Packed, item ${clin}`,
          quantity.toFixed(),
        ]),
        ...items.map(({ uii }): Entry => ['UID', uii]),
      ]),
    ),
  );
  return section('Pack', entries([['Pack Later', shipment.rfid === 'L' && 'Checked']]), rows);
}
