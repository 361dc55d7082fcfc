import type Big from 'big.js';
import { fieldsOf, message, type Envelope } from '../drawing/iso15434';
import { julianDate } from '../model/values/dates';
import { decimal, plainMoney, roundedUp, sum } from '../model/values/decimal';
import type { Party, ContractDocument } from '../model/document/record';
import { nsnDigits } from '../model/identifiers/nsn';
import { milstripOf } from '../model/shipping/milstrip';
import { loadsIn, piecesOf, type Container, type Load } from '../model/shipping/packing/containers';
import { addressLines, shipperOf } from '../model/shipping/shipment';
import { leadTcn, tcnOf, tcnsOf } from '../model/shipping/tcns';
import { memoized } from '../model/values/memo';
import { linesOf } from '../model/values/text';
import { SHIPPING_DEIS, SHIPPING_IDS, SUPPLY_IDS } from './identifiers';

/** What one Military Shipping Label says. */
export interface ShippingData {
  document: ContractDocument;
  tcn: string;
  /** The TCNs of the contents. When there are several, `tcn` is the lead TCN. */
  tcnsInside: string[];
  /** Counted within its TCN, since each TCN is a shipment unit of its own. */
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
  hasSupplyLine: boolean;
}

/** What the symbol can hold in the room that the label has for it. Supply lines are left out first. */
const MOST_BYTES = 460;

const capitals = (lines: string[]): string[] => lines.filter(Boolean).map((line) => line.toUpperCase());
const addressOf = (party: Party): string[] => capitals(addressLines(party));

/** So much of a line, on one requisition. */
type Supply = Pick<Load, 'line' | 'quantity'>;

/** A load by requisition. A line's MILSTRIPs are filled in order, and `shippedBefore` went in earlier pieces. */
function suppliesOf({ line, quantity }: Load, shippedBefore: Big): Supply[] {
  if (line.milstrips.length < 2 || !line.milstrips.every((milstrip) => decimal(milstrip.quantity)))
    return [{ line, quantity }];
  const end = shippedBefore.plus(quantity);
  let reached = sum([]);
  return line.milstrips.flatMap((milstrip, i) => {
    const from = reached.gt(shippedBefore) ? reached : shippedBefore;
    reached = sum([reached, decimal(milstrip.quantity)]);
    const to = reached.lt(end) && i < line.milstrips.length - 1 ? reached : end;
    return to.gt(from) ? { line: { ...line, milstrips: [milstrip] }, quantity: to.minus(from) } : [];
  });
}

function supplyEnvelope({ line, quantity }: Supply, shipment: ContractDocument): Envelope {
  const price = decimal(line.unitPrice);
  const { document, routingFrom, condition } = milstripOf(line, shipment);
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

function pieceData(
  container: Container,
  supplies: Supply[],
  { tcn, piece, pieces }: Pick<ShippingData, 'tcn' | 'piece' | 'pieces'>,
  shipment: ContractDocument,
): ShippingData {
  const { markFor, shipTo } = shipment.parties;
  const shipper = shipperOf(shipment);
  const lines = supplies.map(({ line }) => line);
  const lead = lines.find((line) => tcnOf(line, shipment) === tcn) ?? lines[0];
  const requisition = lead && milstripOf(lead, shipment);
  const markedFor = [...addressOf(markFor), ...capitals(linesOf(shipment.markForInstructions))];
  const data = {
    document: shipment,
    tcn,
    tcnsInside: tcnsOf(lines, shipment),
    piece,
    pieces,
    weight: roundedUp(container.weight),
    cube: roundedUp(container.cube),
    from: addressOf(shipper),
    shipTo: addressOf(shipTo),
    consignee: markFor.code || markedFor.length ? markedFor : addressOf(shipTo),
    consigneeCode: markFor.code || shipTo.code,
    priority: shipment.priority,
    project: requisition?.project ?? '',
    rdd: requisition?.requiredDelivery ?? '',
  };

  const [from, to, consignee] = [data.from, data.shipTo, data.consignee].map((lines) =>
    lines.map((line) => line.replaceAll('+', ' ')).join('+'),
  );
  const own = {
    tcn,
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
  const filledWith = (fields: typeof own): Envelope[] => {
    const envelopes: Envelope[] = [
      { format: '06', fields: fieldsOf(SHIPPING_IDS, fields) },
      { format: '07', fields: fieldsOf(SHIPPING_DEIS, dod) },
    ];
    for (const supply of supplies) {
      const envelope = supplyEnvelope(supply, shipment);
      if (message([...envelopes, envelope]).length > MOST_BYTES) break;
      envelopes.push(envelope);
    }
    return envelopes;
  };
  const leftOutOf = (envelopes: Envelope[]): number => supplies.length + 2 - envelopes.length;
  const whole = filledWith(own);
  // When room is short, a consignee address that repeats the ship-to is dropped before any supply line is.
  const envelopes = leftOutOf(whole) && consignee === to ? filledWith({ ...own, consignee: '' }) : whole;
  return {
    ...data,
    encoded: message(envelopes),
    linesLeftOut: leftOutOf(envelopes),
    hasSupplyLine: envelopes.length > 2,
  };
}

/** The loose containers and pallets that hold something. */
export const shippedPieces = (shipment: ContractDocument): Container[] =>
  piecesOf(shipment).filter((piece) => loadsIn(piece).length);

/** Cached, since the checks, the trial fit, the labels and their fingerprints all need it. */
export const shippingData = memoized((shipment: ContractDocument): ShippingData[] => {
  const shipped = new Map<number, Big>();
  const counts = new Map<string, number>();
  const numbered = shippedPieces(shipment).map((container) => {
    const tcn = leadTcn(
      loadsIn(container).map(({ line }) => line),
      shipment,
    );
    const piece = (counts.get(tcn) ?? 0) + 1;
    counts.set(tcn, piece);
    return { container, tcn, piece };
  });
  return numbered.map(({ container, tcn, piece }) => {
    const supplies = loadsIn(container).flatMap((load) => {
      const before = sum([shipped.get(load.lineIndex)]);
      shipped.set(load.lineIndex, before.plus(load.quantity));
      return suppliesOf(load, before);
    });
    return pieceData(container, supplies, { tcn, piece, pieces: counts.get(tcn) ?? piece }, shipment);
  });
});
