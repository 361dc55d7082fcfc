import { changesBetween, type Change } from '../document/changes';
import type { DocumentDigest } from '../document/digest';
import { lineName, withValue } from '../document/paths';
import { formOf, newRow, type ContractDocument, type Line, type Party } from '../document/record';
import { ROLES, ROLE_NAMES } from '../fields/party';
import type { DocumentState } from '../history/state';
import { isFinalShipment, withoutFinalZ } from '../identifiers/shipment-number';
import { withQuantityFollowed } from '../shipping/packing/follow-quantity';
import { addressLines, isBlankParty } from '../shipping/shipment';
import { decimal } from '../values/decimal';
import { memoizedWhile } from '../values/memo';
import { joined } from '../values/text';
import type { Balance } from './balances';
import { ORDERED_KEYS, TERM_KEYS, type Contract } from './contracts';
import { headerFor, requisitionOf } from './deliveries';
import { picked } from '../values/fill-blanks';
import { orderedLineFinder, placeOf } from './ordered-lines';
import {
  balanceFinder,
  balancesAfter,
  completesOrder,
  withFinalComment,
  withFinalFollowed,
} from './ordered-quantities';
import { isNamedByCode } from './addresses';

/** How an unsent shipment differs from its order. */
export interface Drift {
  /** `before` is the shipment's value, and `after` the order's. */
  changes: Change[];
  /** The shipment with the order's values. */
  updated: ContractDocument;
  /** False when the only differences are lines to remove by hand: not on the order, or due at another place. */
  isTakeable: boolean;
  /** Like `updated`, but with the shipment's own quantities. Present only if the order would change one. */
  withOwnQuantities?: ContractDocument;
}

/** Names a difference that the clerk chose to keep. It comes up again when either value changes. */
export const driftKey = ({ what, before, after }: Change): string => [what, before, after].join('\n');

const HEADER_KEYS = [
  ...TERM_KEYS.filter((key) => !['contract', 'order', 'vsm'].includes(key)),
  'priority',
] as const;
const OFFICES = ['admin', 'payOffice', 'issuedBy', 'lpo', 'inspection'] as const;

const addressText = (party: Party): string => joined([party.code, ...addressLines(party)], ', ');

function withOrderedHeader(
  shipment: ContractDocument,
  ordered: ContractDocument,
  knowsPlace: boolean,
): ContractDocument {
  const parties = { ...shipment.parties };
  for (const role of [...OFFICES, ...(knowsPlace ? (['shipTo', 'markFor'] as const) : [])]) {
    const party = ordered.parties[role];
    // With the same code, the address is kept if the order gives none. An office with only a code is left so too.
    const goesByCode = role !== 'shipTo' && role !== 'markFor' && !addressLines(parties[role]).length;
    const isSame =
      party.code === parties[role].code &&
      (goesByCode || !addressLines(party).length || isNamedByCode(party));
    if (!isSame && !isBlankParty(party)) parties[role] = party;
  }
  const isOtherOffice = parties.payOffice.code !== shipment.parties.payOffice.code;
  const terms = picked(
    ordered,
    HEADER_KEYS.filter((key) => ordered[key] || (key === 'paySystem' && isOtherOffice)),
  );
  return { ...shipment, ...terms, parties };
}

/** A line with the order's values. Where the order is blank the line keeps its own, unless the part has changed. */
const withOrderedValues = memoizedWhile((line: Line, ordered: Line): Line => {
  const isOtherPart = (['partNumber', 'nsn'] as const).some(
    (key) => line[key] && ordered[key] && line[key] !== ordered[key],
  );
  const keys = ORDERED_KEYS.filter((key) => line[key] !== ordered[key] && (ordered[key] || isOtherPart));
  const requisition = requisitionOf(ordered);
  const [own, other] = line.milstrips;
  const isOtherRequisition = requisition && own && !other && own.number !== requisition;
  if (!keys.length && !isOtherRequisition) return line;
  return {
    ...line,
    ...picked(ordered, keys),
    ...(isOtherRequisition && { milstrips: [{ ...own, number: requisition }] }),
  };
});

/**
 * A line's quantity under the order as it is now. It becomes all that is left to ship if the line took all that was
 * left before the order changed, or if it now exceeds the order. Otherwise it stays.
 */
function quantityFor(
  line: Line,
  { line: ordered, remaining, excess, isFilled }: Balance,
  isFinal: boolean,
): string {
  const quantity = decimal(line.quantity);
  const was = decimal(line.ordered);
  if (!quantity || !remaining || line.advice === 'E') return line.quantity;
  const growth = was && decimal(ordered.quantity)?.minus(was);
  const heldAll = growth ? !growth.eq(0) && growth.eq(remaining) : isFinal && !isFilled;
  const wanted = quantity.plus(remaining);
  return (heldAll || excess) && wanted.gt(0) ? wanted.toFixed() : line.quantity;
}

function changesTo(shipment: ContractDocument, updated: ContractDocument): Change[] {
  const addresses = ROLE_NAMES.map((role) => ({
    what: ROLES[role].caption,
    before: addressText(shipment.parties[role]),
    after: addressText(updated.parties[role]),
  }));
  const finals = [shipment, updated].map((one) => (isFinalShipment(one) ? 'Yes' : 'No'));
  // Values that change only as a result of another difference are not listed. Addresses and "Final shipment" are
  // listed separately.
  const { parties, packs, finalShipment, shipmentNumber, comments, weight } = shipment;
  const lines = updated.lines.map((line, i) =>
    line === shipment.lines[i] ? line : { ...line, weight: shipment.lines[i]?.weight ?? '' },
  );
  const values = changesBetween(shipment, {
    ...updated,
    lines,
    parties,
    packs,
    finalShipment,
    shipmentNumber,
    comments,
    weight,
  });
  return [
    ...values.map((change) => ({
      ...change,
      what: change.what.replace(/^Ordered of/, 'Quantity ordered on'),
    })),
    ...[...addresses, { what: 'Final shipment', before: finals[0] ?? '', after: finals[1] ?? '' }].filter(
      ({ before, after }) => before !== after,
    ),
  ];
}

/** `order` has its terms as a new shipment would take them, and `others` are its other documents. */
function driftOf(
  shipment: ContractDocument,
  order: Contract,
  others: DocumentDigest[],
  hasLeft: boolean,
): Drift | undefined {
  if (formOf(shipment) !== 'DD250') return undefined;
  const orderedLine = orderedLineFinder(order.terms, shipment);
  const first = shipment.lines.map(orderedLine).find(Boolean);
  // An order that was only learned from shipments has no one destination.
  const knowsPlace = !!(first?.destination || (first?.quantity && order.files?.length));
  const header = withOrderedHeader(shipment, headerFor(first ?? newRow('lines'), order.terms), knowsPlace);
  const lines = shipment.lines.map((line) => {
    const ordered = orderedLine(line);
    return ordered ? withOrderedValues(line, ordered) : line;
  });
  const valued = { ...header, lines };

  const balanceOf = balanceFinder(balancesAfter(valued, others, order), valued, order);
  const isFinal = isFinalShipment(shipment);
  const quantities = lines.map((line) => {
    const balance = balanceOf(line);
    const isAlone = (): boolean => lines.filter(({ clin }) => clin === line.clin).length === 1;
    // A shipment that has left keeps its quantities. Anything added to the order needs a further shipment.
    const wanted = balance && !hasLeft ? quantityFor(line, balance, isFinal) : line.quantity;
    return wanted !== line.quantity && isAlone() ? wanted : line.quantity;
  });
  const known = lines.map((line) => {
    const ordered = line.ordered && orderedLine(line)?.quantity;
    return ordered && ordered !== line.ordered ? { ...line, ordered } : line;
  });
  const own = { ...valued, lines: known };
  const resized = quantities.reduce(
    (changed, quantity, i) =>
      quantity === lines[i]?.quantity
        ? changed
        : withQuantityFollowed(
            withValue(changed, `lines.${i}.quantity`, quantity),
            i,
            lines[i]?.quantity ?? '',
          ),
    own,
  );

  const hasQuantities =
    order.terms.lines.length > 0 && order.terms.lines.every(({ quantity }) => decimal(quantity));
  const withFinal = (changed: ContractDocument): ContractDocument =>
    hasQuantities && isFinalShipment(changed) && !completesOrder(changed, others, order)
      ? withFinalComment({
          ...changed,
          finalShipment: '',
          shipmentNumber: withoutFinalZ(changed.shipmentNumber),
        })
      : withFinalFollowed(shipment, changed, others, order);
  const updated = withFinal(resized);

  const strays = shipment.lines.flatMap((own, i): Change[] => {
    const ordered = orderedLine(own);
    const what = `All of ${lineName(shipment, i)}`;
    if (!ordered || decimal(ordered.quantity)?.eq(0))
      return own.clin && order.lastRead
        ? [{ what, before: 'On this shipment', after: 'Not on the order' }]
        : [];
    const [place, usual] = [ordered, first ?? ordered].map(
      (line) => line.destination && placeOf(line, order.terms),
    );
    return place && usual && place !== usual ? [{ what, before: `To ${usual}`, after: `To ${place}` }] : [];
  });
  const changes = [...changesTo(shipment, updated), ...strays];
  if (!changes.length) return undefined;
  return {
    changes,
    updated,
    isTakeable: changes.length > strays.length,
    withOwnQuantities: resized === own ? undefined : withFinal(own),
  };
}

/** How a shipment differs from its order. Nothing if WAWF has it, or the clerk chose to keep every difference. */
export function openDrift(
  shipment: ContractDocument,
  { isLocked, events, shipped }: DocumentState,
  order: Contract,
  others: DocumentDigest[],
): Drift | undefined {
  const drift = isLocked ? undefined : driftOf(shipment, order, others, !!shipped);
  const kept = new Set(events.flatMap(({ kind, names = [] }) => (kind === 'kept' ? names : [])));
  return drift?.changes.some((change) => !kept.has(driftKey(change))) ? drift : undefined;
}

/** An order that was only learned from a shipment, with that shipment's corrections. */
export function withShipmentValues(terms: ContractDocument, shipment: ContractDocument): ContractDocument {
  const lines = terms.lines.map((line) => {
    const own = shipment.lines.find(({ clin }) => clin === line.clin);
    return own ? { ...line, ...picked(own, ORDERED_KEYS), quantity: own.ordered || line.quantity } : line;
  });
  const offices = OFFICES.map((role) => [role, shipment.parties[role]]);
  const keys = TERM_KEYS.filter((key) => HEADER_KEYS.includes(key));
  return {
    ...terms,
    ...picked(shipment, keys),
    parties: { ...terms.parties, ...Object.fromEntries(offices) },
    lines,
  };
}
