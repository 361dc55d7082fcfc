import type { DocumentDigest } from '../document/digest';
import { lineKey } from '../document/paths';
import { formOf, newDocument, newRow, type ContractDocument, type Line } from '../document/record';
import { withoutFinalZ } from '../identifiers/shipment-number';
import { isFinalInvoice } from '../shipping/shipment';
import { decimal } from '../values/decimal';
import { memoizedWhile } from '../values/memo';
import { hasInvoice } from '../wawf/web-document';
import { balancesOf, quantitiesOf, type Balance } from './balances';
import type { Contract } from './contracts';
import { orderedLineFinder, placeName } from './ordered-lines';

/** A contract's terms with the quantities ordered that a shipment gives, wherever they have none. */
export function withOrdered(terms: ContractDocument, { lines }: ContractDocument): ContractDocument {
  const given = new Map(
    lines.filter(({ ordered }) => decimal(ordered)).map((line) => [lineKey(line), line.ordered]),
  );
  return {
    ...terms,
    lines: terms.lines.map((line) => ({
      ...line,
      quantity: line.quantity || (given.get(lineKey(line)) ?? ''),
    })),
  };
}

/** The contract as it will be once it has learned from a shipment. */
function contractSeenBy(shipment: ContractDocument, contract: Contract): Contract {
  const known = new Set(contract.terms.lines.map(({ clin }) => clin));
  const added = [...new Set(shipment.lines.map(({ clin }) => clin))]
    .filter((clin) => clin && !known.has(clin))
    .map((clin) => newRow('lines', { clin }));
  return {
    ...contract,
    terms: withOrdered({ ...contract.terms, lines: [...contract.terms.lines, ...added] }, shipment),
  };
}

/** A draft with no number yet comes last. Another plant's series cannot be put in order, so it counts as earlier. */
function isLater({ form, number }: DocumentDigest, shipment: ContractDocument): boolean {
  const own = withoutFinalZ(shipment.shipmentNumber);
  const other = withoutFinalZ(number);
  return form === 'DD250' && !!own && (!other || (other.slice(0, 3) === own.slice(0, 3) && other > own));
}

const NO_CONTRACT: Contract = { id: '', terms: newDocument(), shippedBefore: {} };

/** Kept, because the drift, the findings and the final mark each ask for them at every keystroke. */
const keptBalances = memoizedWhile(
  (contract: Contract, shipment: ContractDocument, others: DocumentDigest[]): Balance[] =>
    balancesOf(contractSeenBy(shipment, contract), [
      ...others,
      { quantities: quantitiesOf(shipment), shipTo: placeName(shipment.parties.shipTo) },
    ]),
  (_, { form, parties, lines }, others) => [form, parties.shipTo, ...lines, ...others],
);

const balancesWith = (
  shipment: ContractDocument,
  others: DocumentDigest[],
  stored = NO_CONTRACT,
): Balance[] => keptBalances(stored, shipment, others);

/** Each line's balance with this shipment and those before it. */
export const balancesAfter = (
  shipment: ContractDocument,
  otherDocuments: DocumentDigest[],
  stored?: Contract,
): Balance[] =>
  balancesWith(
    shipment,
    otherDocuments.filter((digest) => !isLater(digest, shipment)),
    stored,
  );

/** Finds, among such balances, the one that a line of the shipment counts toward. */
export function balanceFinder(
  balances: Balance[],
  shipment: ContractDocument,
  stored?: Contract,
): (line: Line) => Balance | undefined {
  const byLine = new Map<Line | undefined, Balance>(balances.map((balance) => [balance.line, balance]));
  const terms = { ...(stored?.terms ?? shipment), lines: balances.map(({ line }) => line) };
  const orderedLine = orderedLineFinder(terms, shipment);
  return (line) => byLine.get(orderedLine(line));
}

export function completesOrder(
  shipment: ContractDocument,
  otherDocuments: DocumentDigest[],
  stored?: Contract,
): boolean {
  if (formOf(shipment) !== 'DD250' || !shipment.lines.some(({ quantity }) => quantity)) return false;
  // A higher-numbered shipment that has already left without being final counts as earlier than this one.
  const isPassed = ({ hasLeft, number }: DocumentDigest): boolean =>
    !!hasLeft && number === withoutFinalZ(number);
  if (otherDocuments.some((digest) => digest.number && isLater(digest, shipment) && !isPassed(digest)))
    return false;
  const earlier = otherDocuments.filter((digest) => !isLater(digest, shipment) || isPassed(digest));
  const balances = balancesWith(shipment, earlier, stored);
  return balances.length > 0 && balances.every(({ isFilled }) => isFilled);
}

/** Ticks "Final shipment" when an edit completes the order, and takes the tick back when one reopens it. */
export function withFinalFollowed(
  before: ContractDocument | undefined,
  after: ContractDocument,
  otherDocuments: DocumentDigest[],
  stored?: Contract,
): ContractDocument {
  const isComplete = completesOrder(after, otherDocuments, stored);
  if (isComplete === (!!before && completesOrder(before, otherDocuments, stored))) return after;
  return after.finalShipment === 'N'
    ? after
    : withFinalComment({ ...after, finalShipment: isComplete ? 'Y' : '' });
}

const FINAL_COMMENT = 'FINAL INVOICE';

/**
 * WAWF asks for a comment on a final invoice. This adds or removes a standard one as the invoice becomes or stops
 * being final, and never replaces the clerk's own.
 */
export function withFinalComment(shipment: ContractDocument): ContractDocument {
  const isWanted = formOf(shipment) === 'DD250' && isFinalInvoice(shipment) && hasInvoice(shipment);
  if (shipment.comments !== (isWanted ? '' : FINAL_COMMENT)) return shipment;
  return { ...shipment, comments: isWanted ? FINAL_COMMENT : '' };
}
