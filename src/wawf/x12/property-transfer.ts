import type { ContractDocument, Item, Line } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import type { Job } from '../../model/job';
import { itemsOf } from '../../model/shipping/items';
import { grossWeight } from '../../model/shipping/packing/totals';
import { fullShipmentNumber } from '../../model/shipping/shipment';
import { compactDate } from '../../model/values/dates';
import { addressedRoles } from '../../model/wawf/addresses';
import { descriptionOf } from '../../model/wawf/description';
import { conditionOf, productIdsOf } from '../../model/wawf/sent-values';
import { transferOf, type Side, type Transfer } from '../../model/wawf/transfer';
import { x12Unit } from '../../model/wawf/x12-codes';
import type { Transaction } from './envelope';
import { descriptions, milstripLoads, real, tooling, typeDesignation } from './line-items';
import { GAINING, LOSING, addressed, emailContacts, emailParty, officers, party } from './parties';
import { at, hierarchy, type Loop, type Segment, type Segments } from './segment';
import {
  REF,
  carrier,
  codeList,
  commonReferences,
  currency,
  dated,
  packLoops,
  purposeCode,
  shipDates,
  transportReferences,
} from './shipping';

/** A receipt rejects an item by R9 (1.13). */
function itemReference({ uii, serial, isRejected }: Item, { isAnswer }: Transfer): Segment {
  if (isAnswer && isRejected === 'Y') return ['REF', 'R9', '', uii || serial];
  return uii ? ['REF', 'U3', '', uii] : ['REF', 'SE', serial];
}

const conditionLoop = (item: Item, line: Line, transfer: Transfer): Loop => ({
  level: 'G',
  segments: [itemReference(item, transfer), codeList([['83', conditionOf(item, line)]])],
});

const markedProperty = ({ propertyCategory }: Line): Record<number, string> => ({
  19: propertyCategory && 'C7',
  20: propertyCategory,
  25: 'TP',
  26: 'Y',
});

/** The part number that marked items have since been given (1.8). */
const currentPartLoop = (line: Line): Loop => ({
  level: 'J',
  segments: [
    at('SLN', {
      1: '1',
      3: 'O',
      4: '1',
      5: x12Unit(line),
      6: real(line.currentPartCost),
      9: 'MG',
      10: line.currentPartNumber,
      ...markedProperty(line),
    }),
    dated('007', line.currentPartDate),
  ],
});

/** A UII's header is in the IUID Registry already. Its mark is a 2D one, or it would be no UII (1.7). */
const uidLoop = (marked: Item[], line: Line, transfer: Transfer): Loop => ({
  level: 'D',
  segments: [
    at('SLN', {
      1: '1',
      3: 'O',
      4: '1',
      5: x12Unit(line),
      ...markedProperty(line),
    }),
    marked.map((item) => itemReference(item, transfer)),
    tooling(line, REF),
  ],
  children: [
    ...(line.currentPartNumber && !transfer.isReceipt ? [currentPartLoop(line)] : []),
    ...marked.filter((item) => conditionOf(item, line)).map((item) => conditionLoop(item, line, transfer)),
  ],
});

function itemLoop(line: Line, shipment: ContractDocument, transfer: Transfer): Loop {
  const { isAnswer } = transfer;
  const marked = line.items.filter(({ uii }) => uii);
  const serialized = itemsOf(line).filter(({ uii }) => !uii);
  return {
    level: 'I',
    segments: [
      [
        'LIN',
        line.clin,
        ...productIdsOf(line, shipment)
          .slice(0, isAnswer ? 1 : undefined)
          .flat(),
      ],
      line.quantity && ['SN1', '', line.quantity, x12Unit(line)],
      !isAnswer && [
        descriptions(descriptionOf(line, shipment, false)),
        typeDesignation(line, REF),
        milstripLoads(line),
      ],
      codeList([['14', line.advice]]),
    ],
    children: [
      ...(marked.length ? [uidLoop(marked, line, transfer)] : []),
      ...serialized.map((item) => conditionLoop(item, line, transfer)),
    ],
  };
}

function contracts(shipment: ContractDocument, { losing, gaining }: Transfer): Segment {
  const numbers = (side?: Side): string[] =>
    side ? [shipment[side.contract], shipment[side.order]].map(bareNumber) : [];
  const [contract = '', order = ''] = numbers(losing);
  const [gainingContract = '', gainingOrder = ''] = numbers(gaining);
  return at('GF', {
    3: contract,
    5: gainingContract && 'CT',
    6: gainingContract,
    7: order,
    8: gainingOrder && 'RE',
    9: gainingOrder,
  });
}

function shipmentLoop(shipment: ContractDocument, transfer: Transfer): Loop {
  const { losing, gaining, isAnswer, isReceipt, type } = transfer;
  const weight = grossWeight(shipment);
  return {
    level: 'S',
    segments: [
      !isAnswer && [
        weight && at('TD1', { 7: weight, 8: 'LB' }),
        carrier(shipment),
        transportReferences(shipment, REF),
      ],
      commonReferences(shipment, REF),
      losing && shipment[losing.type] && ['REF', 'KL', shipment[losing.type], 'L'],
      gaining && shipment[gaining.type] && ['REF', 'KL', shipment[gaining.type], 'G'],
      isReceipt ? dated('050', shipment.transferDate) : type !== 'CC' && shipDates(shipment),
      losing && !isReceipt && dated('197', shipment[losing.date]),
      gaining && dated('196', shipment[gaining.date]),
      !isAnswer && currency(shipment),
      contracts(shipment, transfer),
    ],
    children: [
      ...shipment.lines.map((line) => itemLoop(line, shipment, transfer)),
      ...(isReceipt ? [] : packLoops(shipment, true)),
    ],
  };
}

/** The user's PER goes with the party that submits: the shipper, or for a receipt the receiver (1.22). */
function addresses(shipment: ContractDocument, transfer: Transfer, userId: string): Segments {
  const { shipper, receiver, own, losing, gaining, isReceipt, isAnswer, type } = transfer;
  const { shipFrom, shipTo } = shipment.parties;
  const abroad = { mayBeMapac: !!shipment.fmsCase && !isReceipt };
  const spelledOut = addressedRoles(shipment, true);
  const user: Segment = ['PER', 'IC', userId];
  return [
    party('PG', shipper),
    !isReceipt && user,
    type !== 'CC' && party('AQ', receiver, abroad),
    isReceipt && user,
    !isAnswer && [
      (shipFrom.code !== shipper || spelledOut.includes('shipFrom')) && addressed('SF', shipFrom, shipment),
      (shipTo.code !== receiver || spelledOut.includes('shipTo')) &&
        addressed('ST', shipTo, shipment, abroad),
    ],
    losing && !isReceipt && officers(shipment, losing, LOSING),
    gaining && officers(shipment, gaining, GAINING),
    // WAWF does not always fill in these parties on a receipt, so its default values are sent (1.18).
    gaining &&
      isReceipt && [
        party('KA', own, GAINING),
        party('KA', shipment[gaining.aco], GAINING),
        party('C4', own, GAINING),
      ],
    emailParty(shipment),
    emailContacts(shipment),
  ];
}

/** The 856 property transfer. Section numbers here are those of the 856 Property guide. */
export function propertyTransfer(
  shipment: ContractDocument,
  { settings, options, today, time }: Job,
): Transaction {
  const transfer = transferOf(shipment);
  const root: Loop = {
    level: 'V',
    segments: addresses(shipment, transfer, settings.wawfUserId),
    children: [shipmentLoop(shipment, transfer)],
  };
  const beginning: Segment = [
    'BSN',
    purposeCode(options.purpose),
    fullShipmentNumber(shipment),
    compactDate(today),
    time,
    '',
    'TS',
    transfer.reason,
  ];
  const effective = transfer.type === 'CC' && dated('007', shipment.transferDate);
  return {
    type: '856',
    isProperty: true,
    cage: transfer.own,
    segments: [beginning, ...(effective ? [effective] : []), ...hierarchy(root)],
  };
}
