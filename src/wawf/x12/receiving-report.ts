import type { ContractDocument, Line } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import type { Job } from '../../model/job';
import { grossWeight } from '../../model/shipping/packing/totals';
import { fullShipmentNumber } from '../../model/shipping/shipment';
import { compactDate } from '../../model/values/dates';
import { decimal, roundedUp } from '../../model/values/decimal';
import { descriptionOf } from '../../model/wawf/description';
import { productIdsOf, uidGroups } from '../../model/wawf/sent-values';
import { x12Unit } from '../../model/wawf/x12-codes';
import { RECALLED } from '../codes';
import type { Transaction } from './envelope';
import {
  descriptions,
  lineCodes,
  lineReferences,
  milstripLoads,
  real,
  specialHandling,
  tooling,
  uidPairs,
} from './line-items';
import { emailContacts, emailParty, routing, vendor } from './parties';
import { at, hierarchy, type Loop, type Segment } from './segment';
import {
  REF,
  carrier,
  conformance,
  currency,
  dated,
  fob,
  inspectionAndAcceptance,
  packLoops,
  purposeCode,
  reportReferences,
  shipDates,
} from './shipping';

const uidLoops = (line: Line, shipment: ContractDocument): Loop[] =>
  uidGroups(line, shipment).map(({ header, units }) => ({
    level: 'D',
    segments: [
      ['SLN', '1', '', 'O', '1', x12Unit(line), real(line.unitPrice), '', '', ...uidPairs(header)],
      units.map(({ item, serial }): Segment => ['REF', 'U3', serial, item.uii]),
      tooling(line, REF),
    ],
  }));

function itemLoop(line: Line, shipment: ContractDocument): Loop {
  const price = real(line.unitPrice);
  const unit = x12Unit(line);
  const multiBox = line.multiBox === 'Y' ? 'A' : '';
  return {
    level: 'I',
    segments: [
      ['LIN', line.clin, ...productIdsOf(line, shipment).flat()],
      line.quantity && ['SN1', '', line.quantity, unit],
      (price || multiBox) && ['SLN', '1', '', 'O', '1', unit, price, price === '0' ? 'NS' : '', multiBox],
      descriptions(descriptionOf(line, shipment)),
      specialHandling(line),
      lineReferences(line, shipment, REF),
      milstripLoads(line),
      lineCodes(line, shipment),
    ],
    children: uidLoops(line, shipment),
  };
}

function shipmentLoop(shipment: ContractDocument): Loop {
  const weight = grossWeight(shipment);
  const cube = roundedUp(decimal(shipment.cube));
  return {
    level: 'S',
    segments: [
      at('PRF', {
        1: bareNumber(shipment.contract),
        2: bareNumber(shipment.order),
        4: compactDate(shipment.orderDate),
        6: bareNumber(shipment.referenceContract),
      }),
      (weight || cube) && at('TD1', { 7: weight, 8: weight && 'LB', 9: cube, 10: cube && '5I' }),
      carrier(shipment),
      reportReferences(shipment, REF),
      shipment.invoiceNumber && ['REF', RECALLED.invoiceNumber, shipment.invoiceNumber],
      shipDates(shipment),
      shipment.invoiceNumber && dated(RECALLED.invoiceDate, shipment.invoiceDate),
      fob(shipment),
      currency(shipment),
      conformance(shipment),
      inspectionAndAcceptance(shipment),
    ],
    children: [...shipment.lines.map((line) => itemLoop(line, shipment)), ...packLoops(shipment)],
  };
}

function laterCode({ rfid, transportLater }: ContractDocument): string | false {
  if (rfid === 'L') return transportLater === 'Y' ? RECALLED.bothLater : RECALLED.packLater;
  return transportLater === 'Y' && '25';
}

/** The 856 receiving report, built by analogy with the property and reparables guides. */
export function receivingReport(
  shipment: ContractDocument,
  { settings, options, today, time }: Job,
): Transaction {
  const addresses: Loop = {
    level: 'V',
    segments: [
      vendor(RECALLED.vendor, shipment),
      ['PER', 'IC', settings.wawfUserId],
      routing(shipment, shipment.shipInPlace === 'Y' ? RECALLED.shipInPlace : 'ST'),
      emailParty(shipment),
      emailContacts(shipment),
    ],
    children: [shipmentLoop(shipment)],
  };
  const purpose = purposeCode(options.purpose, laterCode(shipment));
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
