import { fieldsOf, message, type Envelope } from '../drawing/iso15434';
import { julianDate } from '../model/dates';
import { decimal, plainMoney, roundedUp } from '../model/decimal';
import type { Party, Shipment } from '../model/document';
import { nsnDigits } from '../model/identifiers/nsn';
import { milstripOf } from '../model/milstrip';
import { loadsIn, piecesOf, type Container, type Load } from '../model/packing/tree';
import { addressLines, shipperOf } from '../model/shipment';
import { linesOf } from '../model/text';
import { SHIPPING_DEIS, SHIPPING_IDS, SUPPLY_IDS } from './identifiers';

/** What one Military Shipping Label says. */
export interface ShippingData {
  shipment: Shipment;
  piece: number;
  pieces: number;
  weight: string;
  cube: string;
  from: string[];
  shipTo: string[];
  consignee: string[];
  consigneeCode: string;
  priority: string;
  project: string;
  rdd: string;
  encoded: string;
  /** Supply lines that the symbol had no room for. */
  linesLeftOut: number;
}

/** What the symbol can hold in the room that the label has for it. Supply lines are left out first. */
const MOST_BYTES = 460;

const capitals = (lines: string[]): string[] => lines.filter(Boolean).map((line) => line.toUpperCase());
const addressOf = (party: Party): string[] => capitals(addressLines(party));

function supplyEnvelope({ line, quantity }: Load, shipment: Shipment): Envelope {
  const [price, { document, routingFrom, condition }] = [decimal(line.unitPrice), milstripOf(line, shipment)];
  const values = {
    document,
    condition,
    nsn: nsnDigits(line.nsn),
    quantity: quantity.toFixed() + line.unit,
    routing: routingFrom,
    price: price && plainMoney(price) + (shipment.currency || 'USD'),
  };
  return { format: '06', fields: fieldsOf(SUPPLY_IDS, values) };
}

function pieceData(container: Container, piece: number, pieces: number, shipment: Shipment): ShippingData {
  const { markFor, shipTo } = shipment.parties;
  const [shipper, loads] = [shipperOf(shipment), loadsIn(container)];
  const first = loads[0] && milstripOf(loads[0].line, shipment);
  const markedFor = [...addressOf(markFor), ...capitals(linesOf(shipment.markForInstructions))];
  const data = {
    shipment,
    piece,
    pieces,
    weight: roundedUp(container.weight ?? (pieces === 1 ? decimal(shipment.weight) : undefined)),
    cube: roundedUp(container.cube),
    from: addressOf(shipper),
    shipTo: addressOf(shipTo),
    consignee: markFor.code || markedFor.length ? markedFor : addressOf(shipTo),
    consigneeCode: markFor.code || shipTo.code,
    priority: shipment.priority.replace(/^TP-?/, ''),
    project: shipment.project || (first?.project ?? ''),
    rdd: shipment.requiredDelivery || (first?.requiredDelivery ?? ''),
  };

  const [from, to, consignee] = [data.from, data.shipTo, data.consignee].map((lines) =>
    lines.map((line) => line.replaceAll('+', ' ')).join('+'),
  );
  const own = {
    tcn: shipment.tcn,
    shipped: julianDate(shipment.shipped),
    account: shipment.accountCode,
    shipTo: to,
    from,
    consignee,
    weight: data.weight,
    piece: `${piece}/${pieces}`,
  };
  const dod = {
    project: data.project,
    cube: data.cube,
    priority: data.priority,
    rdd: data.rdd,
    poe: shipment.portOfEmbarkation,
    pod: shipment.portOfDebarkation,
    consignee: data.consigneeCode,
    consignor: shipper.code.length === 6 ? shipper.code : '',
    service: shipment.serviceType.length <= 10 ? shipment.serviceType : '',
    fms: shipment.fmsCase.slice(-3),
  };
  const envelopes: Envelope[] = [
    { format: '06', fields: fieldsOf(SHIPPING_IDS, own) },
    { format: '07', fields: fieldsOf(SHIPPING_DEIS, dod) },
  ];
  for (const load of loads) {
    const supply = supplyEnvelope(load, shipment);
    if (message([...envelopes, supply]).length > MOST_BYTES) break;
    envelopes.push(supply);
  }
  return { ...data, encoded: message(envelopes), linesLeftOut: loads.length + 2 - envelopes.length };
}

/** The loose containers and pallets that hold something. */
export const shippedPieces = (shipment: Shipment): Container[] =>
  piecesOf(shipment).filter((piece) => loadsIn(piece).length);

export const shippingData = (shipment: Shipment): ShippingData[] =>
  shippedPieces(shipment).map((container, i, all) => pieceData(container, i + 1, all.length, shipment));
