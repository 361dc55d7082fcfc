import { x12Unit } from '../../model/codes/x12';
import { compactDate } from '../../model/dates';
import type { Item, Line, Shipment } from '../../model/document';
import { bareNumber } from '../../model/identifiers/contract';
import { itemsOf } from '../../model/items';
import type { Job } from '../../model/job';
import { grossWeight } from '../../model/packing/totals';
import { fullShipmentNumber } from '../../model/shipment';
import { transferOf, type Side, type Transfer } from '../../model/transfer';
import { conditionOf, productIdsOf } from '../../model/wawf-values';
import { descriptionOf } from '../../model/wawf/description';
import type { Transaction } from './envelope';
import { descriptions, milstripLoads } from './line-items';
import { packLoops } from './pack-loops';
import { GAINING, LOSING, emailContacts, emailParty, officers, party } from './parties';
import { at, hierarchy, type Loop, type Segment, type Segments } from './segment';
import {
  REF,
  carrier,
  codeList,
  commonReferences,
  currency,
  dated,
  purposeCode,
  shipDates,
  transportReferences,
} from './shipping';

const conditionLoop = (item: Item, line: Line): Loop => ({
  level: 'G',
  segments: [
    item.uii ? ['REF', 'U3', '', item.uii] : ['REF', 'SE', item.serial],
    codeList([['83', conditionOf(item, line)]]),
  ],
});

/** A UII's header is in the IUID Registry already. Its mark is a 2D one, or it would be no UII (1.7). */
const uidLoop = (marked: Item[], line: Line): Loop => ({
  level: 'D',
  segments: [
    at('SLN', {
      1: '1',
      3: 'O',
      4: '1',
      5: x12Unit(line),
      19: line.propertyCategory && 'C7',
      20: line.propertyCategory,
      25: 'TP',
      26: 'Y',
    }),
    marked.map(({ uii }): Segment => ['REF', 'U3', '', uii]),
  ],
  children: marked.filter((item) => conditionOf(item, line)).map((item) => conditionLoop(item, line)),
});

function itemLoop(line: Line, shipment: Shipment, { isAnswer }: Transfer): Loop {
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
      !isAnswer && [descriptions(descriptionOf(line, shipment, false)), milstripLoads(line)],
      codeList([['14', line.advice]]),
    ],
    children: [
      ...(marked.length ? [uidLoop(marked, line)] : []),
      ...serialized.map((item) => conditionLoop(item, line)),
    ],
  };
}

function contracts(shipment: Shipment, { losing, gaining }: Transfer): Segment {
  const numbers = (side?: Side): string[] =>
    side ? [shipment[side.contract], shipment[side.order]].map(bareNumber) : [];
  const [[contract = '', order = ''], [gainingContract = '', gainingOrder = '']] = [
    numbers(losing),
    numbers(gaining),
  ];
  return at('GF', {
    3: contract,
    5: gainingContract && 'CT',
    6: gainingContract,
    7: order,
    8: gainingOrder && 'RE',
    9: gainingOrder,
  });
}

function shipmentLoop(shipment: Shipment, transfer: Transfer): Loop {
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
function addresses(shipment: Shipment, transfer: Transfer, userId: string): Segments {
  const { shipper, receiver, own, losing, gaining, isReceipt, isAnswer, type } = transfer;
  const { shipFrom, shipTo } = shipment.parties;
  const abroad = { mayBeMapac: !!shipment.fmsCase && !isReceipt };
  const user: Segment = ['PER', 'IC', userId];
  return [
    party('PG', shipper),
    !isReceipt && user,
    type !== 'CC' && party('AQ', receiver, abroad),
    isReceipt && user,
    !isAnswer && [
      shipFrom.code !== shipper && party('SF', shipFrom.code),
      shipTo.code !== receiver && party('ST', shipTo.code, abroad),
    ],
    losing && !isReceipt && officers(shipment, losing, LOSING),
    gaining && officers(shipment, gaining, GAINING),
    // For a receipt WAWF does not always default these, so they are sent as it would (1.18).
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
export function propertyTransfer(shipment: Shipment, { settings, options, today, time }: Job): Transaction {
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
