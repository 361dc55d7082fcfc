import {
  newDocument,
  newParty,
  newRow,
  type ContractDocument,
  type Line,
  type Party,
} from '../document/record';
import { ORDERED_LINE_FIELDS } from '../fields/line-ordered';
import { monthOf } from '../history/printing';
import { nsnDigits } from '../identifiers/nsn';
import { isTcn, tcnFrom } from '../identifiers/tcn';
import { withoutShelfDates } from '../marking/shelf-life';
import { splitAddress } from '../shipping/address';
import { goesWithGoods, isGoods } from '../shipping/shipment';
import { squashed } from '../values/text';
import type { Balance } from './balances';
import { PACKAGING_KEYS, withTerms } from './contracts';
import { filled } from '../values/fill-blanks';
import { keysFitting } from './parts';

/** A delivery order's terms, with the packaging that only its basic contract gives. */
export const withBasicPackaging = (
  order: ContractDocument,
  basic: ContractDocument | undefined,
): ContractDocument => ({
  ...order,
  lines: order.lines.map((line) => {
    const entry = basic?.lines.find(({ nsn }) => nsnDigits(nsn) && nsnDigits(nsn) === nsnDigits(line.nsn));
    return filled(line, keysFitting(PACKAGING_KEYS, line, entry), entry);
  }),
});

const partyIn = (block: string): Party => splitAddress(block.toUpperCase());

/** A shipment with no lines yet, to the place and on the terms of one line. */
export function headerFor(line: Line, terms: ContractDocument, today = ''): ContractDocument {
  const own = newDocument({
    shipped: today,
    priority: line.transportPriority,
    inspectionPoint: line.inspectionPoint,
    acceptancePoint: line.acceptancePoint,
    fob: line.fob,
  });
  const header = withTerms(own, terms);
  const placed = (block: string, general: Party): Party => {
    const party = partyIn(block);
    return !block || (party.code === general.code && !party.name) ? general : party;
  };
  const { shipTo, markFor, inspection } = header.parties;
  // The contract's mark-for goes with the contract's own destination.
  const isElsewhere = line.destination && partyIn(line.destination).code !== shipTo.code;
  return {
    ...header,
    parties: {
      ...header.parties,
      shipTo: placed(line.destination, shipTo),
      markFor: placed(line.markFor, isElsewhere ? newParty() : markFor),
      inspection: placed(line.inspectBy, inspection),
    },
  };
}

/** A requisition that is split among deliveries takes a partial code in each TCN. */
const isSplit = (line: Line, { lines }: ContractDocument): boolean =>
  lines.some(
    (other) =>
      other.requisition === line.requisition &&
      isGoods(other) &&
      (other.destination !== line.destination || other.delivery !== line.delivery),
  );

const NOT_SHIPPED = Object.fromEntries(Object.keys(ORDERED_LINE_FIELDS).map((key) => [key, '']));

/** A TCN begins with its requisition's number. */
export const requisitionOf = ({ requisition }: Line): string =>
  isTcn(requisition) ? requisition.slice(0, 14) : requisition;

function shippedLine({ line, shipped, remaining }: Balance, today = ''): Line {
  return {
    ...withoutShelfDates(line),
    ...NOT_SHIPPED,
    quantity: remaining?.toFixed() ?? '',
    packDate: isGoods(line) ? monthOf(today) : '',
    milstrips: line.requisition ? [newRow('milstrips', { number: requisitionOf(line) })] : line.milstrips,
    // Once part of a requisition has shipped, the TCN needs a partial code, which only the clerk or VSM can give.
    ownTcn: (shipped.eq(0) && (isTcn(line.requisition) ? line.requisition : tcnFrom(line.requisition))) || '',
  };
}

/** A TCN that all the lines share is the shipment's. */
function withSharedTcn(shipment: ContractDocument): ContractDocument {
  const [tcn = '', other] = new Set(shipment.lines.filter(isGoods).map(({ ownTcn }) => ownTcn));
  return other === undefined
    ? { ...shipment, tcn, lines: shipment.lines.map((line) => ({ ...line, ownTcn: '' })) }
    : shipment;
}

/**
 * What remains on a contract, as one shipment for each destination and set of terms. A CLIN's later delivery to the
 * same place gets its own shipment. So do lines that do not go with the goods, which come last. Without `today`, the
 * shipments have no dates.
 */
export function deliveriesOf(terms: ContractDocument, balances: Balance[], today = ''): ContractDocument[] {
  const shipments = new Map<string, ContractDocument>();
  const turns = new Map<string, number>();
  const open = balances.filter(({ isFilled }) => !isFilled);
  for (const balance of open.toSorted((a, b) => Number(isGoods(b.line)) - Number(isGoods(a.line)))) {
    const { line } = balance;
    const header = headerFor(line, terms, today);
    const { parties, priority, inspectionPoint, acceptancePoint, fob } = header;
    const places = [parties.shipTo, parties.markFor, parties.inspection].map((party) =>
      squashed(Object.values(party).join('')),
    );
    const group = [...places, priority, inspectionPoint, acceptancePoint, fob, goesWithGoods(line)].join('|');
    const turn = line.clin ? (turns.get(group + line.clin) ?? 0) : 0;
    turns.set(group + line.clin, turn + 1);
    const key = `${group}|${turn}`;
    const shipment = shipments.get(key) ?? header;
    const own = shippedLine(balance, today);
    const shipped = own.ownTcn && isSplit(line, terms) ? { ...own, ownTcn: '' } : own;
    shipments.set(key, { ...shipment, lines: [...shipment.lines, shipped] });
  }
  return balances.length
    ? [...shipments.values()].map(withSharedTcn)
    : [headerFor(newRow('lines'), terms, today)];
}
