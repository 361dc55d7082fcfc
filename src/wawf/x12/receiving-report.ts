import { compactDate } from '../../model/dates';
import { decimal, roundedUp } from '../../model/decimal';
import type { Line, Shipment } from '../../model/document';
import { bareNumber } from '../../model/identifiers/contract';
import type { Job } from '../../model/job';
import { fullShipmentNumber } from '../../model/shipment';
import { descriptionOf, productIdsOf } from '../../model/wawf-values';
import { RECALLED, x12Unit } from '../codes';
import type { Transaction } from './envelope';
import { descriptions, lineCodes, milstripLoads, real, uidGroups } from './line-items';
import { packLoops } from './pack-loops';
import { emailContacts, emailParty, routing, vendor } from './parties';
import { at, hierarchy, type Loop, type Segment } from './segment';
import {
  REF,
  carrier,
  conformance,
  currency,
  fob,
  inspectionAndAcceptance,
  reportReferences,
  shipDate,
} from './shipping';

const uidLoops = (line: Line, shipment: Shipment): Loop[] =>
  uidGroups(line, shipment).map(({ header, units }) => ({
    level: 'D',
    segments: [
      ['SLN', '1', '', 'O', '1', x12Unit(line), real(line.unitPrice), '', '', ...header],
      units.map(({ item, parts }): Segment => ['REF', 'U3', parts.serial, item.uii]),
    ],
  }));

function itemLoop(line: Line, shipment: Shipment): Loop {
  const [price, project] = [real(line.unitPrice), line.project || shipment.project];
  return {
    level: 'I',
    segments: [
      ['LIN', line.clin, ...productIdsOf(line, shipment).flat()],
      line.quantity && ['SN1', '', line.quantity, x12Unit(line)],
      price && ['SLN', '1', '', 'O', '1', x12Unit(line), price, price === '0' ? 'NS' : ''],
      descriptions(descriptionOf(line, shipment)),
      line.acrns.map(({ code, amount }): Segment => ['REF', 'AT', code, amount]),
      project && ['REF', 'P4', project],
      milstripLoads(line),
      lineCodes(line, shipment),
    ],
    children: uidLoops(line, shipment),
  };
}

function shipmentLoop(shipment: Shipment): Loop {
  const weight = roundedUp(decimal(shipment.weight));
  return {
    level: 'S',
    segments: [
      at('PRF', {
        1: bareNumber(shipment.contract),
        2: bareNumber(shipment.order),
        4: compactDate(shipment.orderDate),
        6: bareNumber(shipment.referenceContract),
      }),
      weight && at('TD1', { 7: weight, 8: 'LB' }),
      carrier(shipment),
      reportReferences(shipment, REF),
      shipment.invoiceNumber && ['REF', RECALLED.invoiceNumber, shipment.invoiceNumber],
      shipDate(shipment),
      shipment.invoiceNumber &&
        shipment.invoiceDate && ['DTM', RECALLED.invoiceDate, compactDate(shipment.invoiceDate)],
      fob(shipment),
      currency(shipment),
      conformance(shipment),
      inspectionAndAcceptance(shipment),
    ],
    children: [...shipment.lines.map((line) => itemLoop(line, shipment)), ...packLoops(shipment)],
  };
}

/** The 856 receiving report, built by analogy with the property and reparables guides. */
export function receivingReport(shipment: Shipment, { settings, today, time }: Job): Transaction {
  const purpose = shipment.rfid === 'L' ? RECALLED.packLater : '00';
  const addresses: Loop = {
    level: 'V',
    segments: [
      vendor(RECALLED.vendor, shipment),
      ['PER', 'IC', settings.wawfUserId],
      routing(shipment),
      emailParty(shipment),
      emailContacts(shipment),
    ],
    children: [shipmentLoop(shipment)],
  };
  const beginning: Segment = [
    'BSN',
    purpose,
    fullShipmentNumber(shipment),
    compactDate(today),
    time,
    '',
    'AS',
  ];
  return { type: '856', cage: shipment.parties.prime.code, segments: [beginning, ...hierarchy(addresses)] };
}
