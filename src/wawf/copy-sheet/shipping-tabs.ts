import { CONDITIONS } from '../../model/codes/conditions';
import { HANDLING, TRACKING_TYPES } from '../../model/codes/transport';
import { x12Mode, x12Unit } from '../../model/wawf/x12-codes';
import { isEstimated, webDate } from '../../model/values/dates';
import { decimal, roundedUp } from '../../model/values/decimal';
import type { Embedded, Line, ContractDocument } from '../../model/document/record';
import { LINE_FIELDS } from '../../model/fields/line';
import { ROLES } from '../../model/fields/party';
import { UII_TYPES } from '../../model/identifiers/uii';
import { embeddedPartsOf } from '../../model/shipping/items';
import { allPackages, taggedPacking } from '../../model/shipping/packing/tagged';
import { grossWeight } from '../../model/shipping/packing/totals';
import { fullShipmentNumber, isMilitaryCity } from '../../model/shipping/shipment';
import { documentTcn } from '../../model/shipping/tcns';
import { joined, linesOf, lookUp } from '../../model/values/text';
import {
  handlingCodes,
  milstripQuantity,
  productIdsOf,
  uidGroups,
  type UidHeader,
} from '../../model/wawf/sent-values';
import { addressedRoles } from '../../model/wawf/addresses';
import { descriptionOf } from '../../model/wawf/description';
import { entries, group, section, type Entry, type WorksheetRow } from '../../model/wawf/worksheet';
import { checked } from './shared-tabs';
import {
  AGENCY_WORDS,
  CARRIER_WORDS,
  FOB_WORDS,
  MODE_WORDS,
  QUALIFIER_WORDS,
  UNIT_WORDS,
  coded,
  TOOLING_WORDS,
} from './words';

export const shipmentEntries = (shipment: ContractDocument): Entry[] => [
  ['Shipment Number', fullShipmentNumber(shipment)],
  ['Shipment Date', webDate(shipment.shipped)],
  ['Estimated', isEstimated(shipment.shipped) && 'E', 'The date is an estimate'],
  ['Estimated Delivery Date', webDate(shipment.estimatedDelivery)],
];

export const transportEntries = (shipment: ContractDocument): Entry[] => [
  ['Transportation Account Code', shipment.accountCode],
  ['Gross Weight', grossWeight(shipment)],
  ['Transportation Control Number', documentTcn(shipment)],
  ['Cube', roundedUp(decimal(shipment.cube))],
  coded('FOB Point', shipment.fob === 'I' ? 'O' : shipment.fob, FOB_WORDS),
  ['Serial Shipping Container Code', shipment.containerCode],
  coded('Standard Carrier Alpha Code', shipment.carrier, CARRIER_WORDS),
  ['Bill of Lading Number', shipment.billOfLading],
  ['Bill of Lading Type', shipment.billOfLading && (shipment.billType === 'G' ? 'Government' : 'Commercial')],
  ...shipment.tracking.flatMap(({ type, number, description }): Entry[] => [
    ['Secondary Transportation Tracking Number', number],
    coded('Secondary Transportation Tracking Type', type, TRACKING_TYPES),
    ['Secondary Transportation Tracking Description', description],
  ]),
  coded('Transportation Method/Type', x12Mode(shipment), MODE_WORDS),
  ['Submit Transportation Data Later', checked(shipment.transportLater)],
];

/** Receiving Report guide, 2.8. */
export const addressTab = (shipment: ContractDocument, isTransfer: boolean): WorksheetRow[] =>
  section(
    'Addresses',
    ...addressedRoles(shipment, isTransfer).map((role) => {
      const { name, street, city, state, postal, country } = shipment.parties[role];
      const numbered = (label: string, text: string): Entry[] =>
        linesOf(text).map((part, i) => [`${label} ${i + 1}`, part]);
      const place: Entry[] = isMilitaryCity(city)
        ? [['Military Location Description', joined([city, state])]]
        : [
            ['City', city],
            ['State', state],
          ];
      return group(
        ROLES[role].caption,
        entries([
          ...numbered(role === 'prime' ? 'Payee Name' : 'Activity Name', name),
          ...numbered('Address', street),
          ...place,
          ['Zip Code', postal],
          ['Country', country],
        ]),
      );
    }),
  );

export const itemEntries = (
  line: Line,
  shipment: ContractDocument,
  ids = productIdsOf(line, shipment),
): Entry[] => [
  ['Item No.', line.clin],
  ...ids.flatMap(([qualifier, id]): Entry[] => [
    ['Product/Service ID', id],
    coded('Product/Service ID Qualifier', qualifier, QUALIFIER_WORDS),
  ]),
  ['Qty. Shipped', line.quantity],
  coded('Unit of Measure', x12Unit(line), UNIT_WORDS),
];

export const closingItemEntries = (line: Line, shipment: ContractDocument): Entry[] => [
  coded('Advice Code', line.advice, LINE_FIELDS.advice.choices),
  ...handlingCodes(line).map((code) => coded('Special Handling', code, HANDLING)),
  ['Other Special Handling', line.otherHandling],
  coded('Type Designation Method', line.designationMethod, LINE_FIELDS.designationMethod.choices),
  ['Type Designation Value', line.designation],
  ['Description', descriptionOf(line, shipment).join(' ')],
];

const headerEntries = ({ type, agency, partNumber, enterprise, lot }: UidHeader): Entry[] => [
  coded('UID Type', type, UII_TYPES),
  coded('Issuing Agency Code', agency, AGENCY_WORDS),
  ['Original Part Number', partNumber],
  ['Enterprise Identifier', enterprise],
  ['Lot/Batch', lot],
];

const toolingEntry = (code: string): Entry => [
  'Special Tooling or Test Equipment',
  lookUp(TOOLING_WORDS, code),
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
      toolingEntry(inner.tooling),
    ]),
  );
}

export const uidRows = (line: Line, shipment: ContractDocument): WorksheetRow[] =>
  uidGroups(line, shipment).flatMap(({ header, units }) => [
    ...group(
      `UID header, item ${line.clin}`,
      entries([
        ...headerEntries(header),
        ['Warranty Indicator', line.warranty],
        toolingEntry(line.tooling),
        ['Current Part Number', line.currentPartNumber],
        ['Current Part Number Cost', line.currentPartCost],
        ['Current Part Number Effective Date', webDate(line.currentPartDate)],
        ...units.flatMap(({ item, serial }): Entry[] => [
          ['Serial Number', serial],
          ['UID Number', item.uii],
          coded('Supply Condition Code', item.condition, CONDITIONS),
          ['Reject', checked(item.isRejected)],
        ]),
      ]),
    ),
    ...units.flatMap(({ item }) => item.embedded.flatMap((inner) => embeddedRows(inner, item.uii))),
  ]);

/** Items with no UII, where there is more to say than the description's list of serial numbers. */
export const serialRows = (line: Line): WorksheetRow[] =>
  group(
    `Serial numbers, item ${line.clin}`,
    entries(
      line.items
        .filter(({ uii, condition }) => !uii && condition)
        .flatMap(({ serial, condition }): Entry[] => [
          ['Serial Number', serial],
          coded('Supply Condition Code', condition, CONDITIONS),
        ]),
    ),
  );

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

export function packTab(shipment: ContractDocument): WorksheetRow[] {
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
