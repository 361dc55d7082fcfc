import { x12Unit } from '../../model/wawf/x12-codes';
import { compactDate } from '../../model/values/dates';
import { decimal, roundedUp } from '../../model/values/decimal';
import type { Item, Line, ContractDocument } from '../../model/document/record';
import { bareNumber } from '../../model/identifiers/contract';
import { isFinalShipment } from '../../model/identifiers/shipment-number';
import { itemsOf, uiiCount } from '../../model/shipping/items';
import type { Job } from '../../model/job';
import { grossWeight } from '../../model/shipping/packing/totals';
import { fullShipmentNumber, isFinalInvoice } from '../../model/shipping/shipment';
import { chunked } from '../../model/values/text';
import { GAINING_SIDE, OWN_SIDE, receiverOf } from '../../model/wawf/transfer';
import {
  conditionOf,
  milstripQuantity,
  productIdsOf,
  repairedIdsOf,
  uidGroups,
} from '../../model/wawf/sent-values';
import { isCdrl } from '../../model/wawf/attachments';
import { descriptionOf } from '../../model/wawf/description';
import { RECALLED } from '../codes';
import { adjustments, taxes, terms, total } from './billing';
import type { Transaction } from './envelope';
import {
  descriptions,
  lineCodes,
  lineReferences,
  real,
  specialHandling,
  uidPairs,
  tooling,
} from './line-items';
import { GAINING, LOSING, emailContacts, emailParty, officers, party, routing, vendor } from './parties';
import { at, hierarchy, type Loop, type Segment, type Segments } from './segment';
import {
  N9,
  carrier,
  codeList,
  conformance,
  currency,
  dated,
  fob,
  inspectionAndAcceptance,
  purposeCode,
  reportReferences,
  shipDates,
} from './shipping';

/** Past this, a new UID loop begins (857 guide, 1.28). */
const UIIS_IN_LOOP = 1000;
/** A placeholder IT1, sent only to open a loop (857 guide, 1.23). */
const EMPTY_ITEM: Segment = ['IT1', '', '1', 'EA', '0'];

const uidLoops = (line: Line, shipment: ContractDocument): Loop[] =>
  uidGroups(line, shipment).flatMap(({ header, units }) =>
    chunked(units, UIIS_IN_LOOP).map((some) => ({
      level: 'D',
      segments: [
        ['IT1', '', '1', 'EA', real(line.unitPrice) || '0', '', ...uidPairs(header)],
        tooling(line, N9),
        some.map(({ item, serial }, i) =>
          at('SLN', {
            1: String(i + 1),
            3: 'O',
            9: 'VU',
            10: item.uii,
            11: serial && RECALLED.serial,
            12: serial,
          }),
        ),
      ],
    })),
  );

const conditionLoop = (item: Item, line: Line): Loop => ({
  level: 'G',
  segments: [
    EMPTY_ITEM,
    at('SLN', { 1: '1', 3: 'O', 9: item.uii ? 'VU' : 'SN', 10: item.uii || item.serial }),
    codeList([['83', conditionOf(item, line)]]),
  ],
});

/** Repaired items are in the IUID Registry already, so their UIIs go without a header. */
function repairedLoops(line: Line): Loop[] {
  const items = itemsOf(line);
  const marked = chunked(
    items.filter(({ uii }) => uii),
    UIIS_IN_LOOP,
  ).map((some): Loop => ({
    level: 'D',
    segments: [
      EMPTY_ITEM,
      tooling(line, N9),
      some.map(({ uii }, i) => at('SLN', { 1: String(i + 1), 3: 'O', 9: 'VU', 10: uii })),
    ],
    children: some.filter((item) => conditionOf(item, line)).map((item) => conditionLoop(item, line)),
  }));
  return [...marked, ...items.filter(({ uii }) => !uii).map((item) => conditionLoop(item, line))];
}

export const itemReferences = (line: Line, shipment: ContractDocument, isRepair: boolean): Segments => [
  isRepair && !isCdrl(line) && ['N9', 'QQ', line.itemsRepaired || String(uiiCount(line))],
  line.milstrips.map(({ number, quantity }): Segment => [
    'N9',
    'RQ',
    number,
    milstripQuantity(line, quantity),
  ]),
  lineReferences(line, shipment, N9),
];

function itemLoop(line: Line, shipment: ContractDocument, isRepair: boolean): Loop {
  const price = real(line.unitPrice);
  const isFree = price === '0';
  const isMultiBox = line.multiBox === 'Y';
  // X12 wants these three together or not at all.
  const amounts = line.quantity && price ? [line.quantity, x12Unit(line), price] : ['', '', ''];
  return {
    level: 'I',
    segments: [
      ['IT1', line.clin, ...amounts, '', ...(isRepair ? repairedIdsOf : productIdsOf)(line, shipment).flat()],
      specialHandling(line),
      itemReferences(line, shipment, isRepair),
      descriptions(descriptionOf(line, shipment, !isRepair)),
      (isFree || isMultiBox) &&
        at('SLN', { 1: '1', 3: 'O', 6: isFree ? '0' : '', 7: isFree ? 'NS' : '', 8: isMultiBox ? 'A' : '' }),
      lineCodes(line, shipment),
    ],
    children: isRepair ? repairedLoops(line) : uidLoops(line, shipment),
  };
}

const orderLoop = (shipment: ContractDocument, { settings }: Job, isRepair: boolean): Loop => ({
  level: 'O',
  segments: [
    total(shipment, settings),
    at('PRF', {
      1: bareNumber(shipment.contract),
      2: bareNumber(shipment.order),
      6: bareNumber(shipment.referenceContract),
    }),
    terms(shipment),
    taxes(shipment),
    adjustments(shipment),
    conformance(shipment),
  ],
  children: shipment.lines.map((line) => itemLoop(line, shipment, isRepair)),
});

export const shipmentReferences = (shipment: ContractDocument, isRepair: boolean): Segments => [
  ['N9', isFinalShipment(shipment) ? 'FS' : 'SI', fullShipmentNumber(shipment)],
  ['N9', 'I5', 'Final', isFinalInvoice(shipment) ? 'Y' : 'N'],
  reportReferences(shipment, N9),
  isRepair &&
    shipment.gainingContract && [
      ['N9', 'CT', bareNumber(shipment.gainingContract)],
      shipment.gainingOrder && ['N9', 'DO', bareNumber(shipment.gainingOrder)],
      shipment.gainingType && ['N9', 'KL', shipment.gainingType, 'G'],
    ],
];

export const comboParties = (shipment: ContractDocument, isRepair: boolean): Segments => [
  vendor('PE', shipment),
  routing(shipment),
  isRepair && [
    party('AQ', receiverOf(shipment), { mayBeMapac: !!shipment.fmsCase }),
    party('SF', shipment.propertyShipFrom, LOSING),
    party('ST', shipment.propertyShipTo, { ...LOSING, mayBeMapac: !!shipment.fmsCase }),
    officers(shipment, OWN_SIDE, LOSING),
    shipment.gainingContract && officers(shipment, GAINING_SIDE, GAINING),
  ],
];

function size(shipment: ContractDocument): Segment {
  const weight = grossWeight(shipment);
  const cube = roundedUp(decimal(shipment.cube));
  return weight || cube ? ['G05', '1', 'EA', weight, weight && 'LB', cube, cube && '5I'] : ['G05', '1', 'LO'];
}

/** The 857 reparables combo by its guide, or the plain combo: the same, less the property transfer. */
export function combo(shipment: ContractDocument, job: Job, isRepair: boolean): Transaction {
  const emails: Loop = {
    level: 'V',
    segments: [['G05', '1', 'EA'], emailContacts(shipment), emailParty(shipment)],
  };
  const root: Loop = {
    level: 'S',
    segments: [
      size(shipment),
      carrier(shipment),
      fob(shipment),
      shipDates(shipment),
      dated('197', shipment.orderDate),
      isRepair &&
        shipment.gainingContract && [dated('196', shipment.gainingDate), dated('007', shipment.transferDate)],
      shipmentReferences(shipment, isRepair),
      ['PER', 'IC', job.settings.wawfUserId],
      currency(shipment),
      comboParties(shipment, isRepair),
      inspectionAndAcceptance(shipment),
    ],
    children: [orderLoop(shipment, job, isRepair), ...(shipment.emails ? [emails] : [])],
  };
  const purpose = purposeCode(job.options.purpose, shipment.transportLater === 'Y' && '25');
  const beginning: Segment = [
    'BHT',
    '0002',
    purpose,
    shipment.invoiceNumber,
    compactDate(shipment.invoiceDate),
    '',
    isRepair ? 'PR' : RECALLED.combo,
  ];
  return { type: '857', cage: shipment.parties.prime.code, segments: [beginning, ...hierarchy(root)] };
}
