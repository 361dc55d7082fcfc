import { fieldsOf, message } from '../drawing/iso15434';
import { markedMethod } from '../model/codes/preservation';
import type { PackLevel } from '../model/codes/transport';
import type { ContractDocument, Line } from '../model/document/record';
import { bareNumber, dashedNumber, isPiid } from '../model/identifiers/contract';
import { nsnDigits } from '../model/identifiers/nsn';
import { shelfLinesOf } from '../model/marking/shelf-life';
import { omitsDescription } from '../model/marking/special-codes';
import type { Settings } from '../model/settings';
import { serialOf } from '../model/shipping/items';
import type { Container, Load } from '../model/shipping/packing/containers';
import { fullShipmentNumber } from '../model/shipping/shipment';
import { roundedUp } from '../model/values/decimal';
import { captioned, joined } from '../model/values/text';
import { CONTAINER_IDS, ITEM_IDS } from './identifiers';

/** Above this, the serials and UIIs go on a list inside the container. */
export const MOST_ON_LABEL = 5;

export type MarkedItem = Record<keyof typeof ITEM_IDS, string>;

/** What an identification label says, before it is laid out. */
export interface Identification {
  /** MIL-STD-129R 5.1.1 and 5.1.2, in order, without the serials. */
  lines: string[];
  data: Partial<Record<keyof typeof CONTAINER_IDS, string>>;
  items: MarkedItem[];
}

export const identificationMessage = (data: Identification['data'], items: MarkedItem[]): string =>
  message(
    [fieldsOf(CONTAINER_IDS, data), ...items.map((item) => fieldsOf(ITEM_IDS, item))].map((fields) => ({
      format: '06',
      fields,
    })),
  );

/** An order number that is a whole PIID is marked alone. A shorter one is marked after the contract number. */
const markedContract = ({ contract, order }: ContractDocument): string =>
  isPiid(order) ? dashedNumber(order) : joined([dashedNumber(contract), order], '-');

const hazardLines = ({ shippingName, unNumber, dodic }: Line): string[] => [
  joined([shippingName, unNumber.replace(/^U?(\d{4})$/, 'UN$1')]),
  captioned('DODIC', dodic),
];

function shelfLines(line: Line): string[] {
  const { start, end } = shelfLinesOf(line);
  return [start, end];
}

export const markedItems = ({ line, items }: Load, shipment: ContractDocument): MarkedItem[] =>
  items.map((item) => ({ serial: serialOf(item, line, shipment), uii: item.uii }));

/** All that `identify` reads beside its loads and their container. */
export const identifiedBy = (shipment: ContractDocument, settings: Settings): unknown[] => [
  shipment.parties.prime.code,
  shipment.contract,
  shipment.order,
  fullShipmentNumber(shipment),
  settings.describeExterior,
];

export function identify(
  level: PackLevel,
  loads: Load[],
  shipment: ContractDocument,
  settings: Settings,
  container?: Container,
): Identification {
  const isOuter = level === 'exterior' || level === 'pallet';
  const only = loads.length === 1 ? loads[0] : undefined;
  const cage = shipment.parties.prime.code || (only?.line.manufacturer ?? '');
  const contract = markedContract(shipment);
  const number = isOuter ? fullShipmentNumber(shipment) : '';
  const weight = isOuter ? captioned('WT', roundedUp(container?.weight)) : '';

  const itemLines = ({ line, quantity }: Load): string[] => [
    line.nsn === 'NONE' ? '' : line.nsn,
    captioned('CAGE', cage),
    captioned('PN', line.partNumber),
    line.manufacturer === cage ? '' : captioned('MFR CAGE', line.manufacturer),
    isOuter && (!settings.describeExterior || omitsDescription(line)) ? '' : line.noun,
    joined([quantity.toFixed(), line.unit, line.unitMeasure && `(${line.unitMeasure})`]),
    contract,
    captioned('LOT', line.lot),
    isOuter ? captioned('CLIN', line.clin) : '',
    captioned('SHIP NO', number),
    joined([markedMethod(line.preservation), line.packDate]),
    weight,
    ...hazardLines(line),
    ...shelfLines(line),
    line.labelNote,
  ];
  const mixedLines = (): string[] => [
    'MULTIPACK',
    captioned('CAGE', cage),
    contract,
    captioned('SHIP NO', number),
    weight,
    ...new Set(loads.flatMap(({ line }) => hazardLines(line))),
  ];

  return {
    lines: (only ? itemLines(only) : mixedLines()).filter(Boolean).map((text) => text.toUpperCase()),
    data: {
      nsn: nsnDigits(only?.line.nsn ?? ''),
      cage,
      partNumber: only?.line.partNumber,
      contract: bareNumber(contract),
      clin: isOuter ? only?.line.clin : '',
      shipment: number,
    },
    items: loads.flatMap((load) => markedItems(load, shipment)),
  };
}

export const pdf417Caption = (hasUiis: boolean): string => (hasUiis ? 'ID DATA INCLUDES UII(s)' : 'ID DATA');
