import type Big from 'big.js';
import { formOf, type ContractDocument, type Line, type Party } from '../document/record';
import { isShipping } from '../fields/field';
import { bareNumber } from '../identifiers/contract';
import { isFinalShipment, withoutFinalZ } from '../identifiers/shipment-number';
import { decimal, formatMoney, sum, toCents } from '../values/decimal';
import { memoized } from '../values/memo';
import { joined, linesOf, withCommas } from '../values/text';

/** The shipment number with its Z, whichever way the final shipment was marked. */
export const fullShipmentNumber = (shipment: ContractDocument): string =>
  isFinalShipment(shipment)
    ? shipment.shipmentNumber.replace(/[^Z]$/, '$&Z')
    : withoutFinalZ(shipment.shipmentNumber);

export const isFinalInvoice = (shipment: ContractDocument): boolean =>
  shipment.finalInvoice ? shipment.finalInvoice === 'Y' : isFinalShipment(shipment);

export const isServices = (shipment: ContractDocument): boolean => shipment.shipType === 'S';

export const isFastPay = (shipment: ContractDocument): boolean =>
  shipment.inspectionPoint === 'F' || shipment.termsType === 'FSTPAY';

/** What makes a shipment unique to the Government. */
export const shipmentKey = ({
  contract,
  order,
  shipmentNumber,
}: Pick<ContractDocument, 'contract' | 'order' | 'shipmentNumber'>): string[] => [
  bareNumber(contract),
  bareNumber(order),
  withoutFinalZ(shipmentNumber),
];

/** Quantity times price, rounded half up. A zero lot is billed at its unit price (857 guide, 1.22). */
export function lineAmount(line: Line): Big | undefined {
  // A financing line is the sum of its events' prices (PBP/CIF guide, 1.36).
  if (line.events.length) return sum(line.events.map(({ price }) => decimal(price)));
  const quantity = decimal(line.quantity);
  const price = decimal(line.unitPrice);
  if (!quantity || !price) return undefined;
  return toCents(isZeroLot(line) ? price : quantity.times(price));
}

export const isZeroLot = (line: Line): boolean => line.quantity === '0' && isLot(line);

/** LT is a lot as a DoD unit of issue, but a liter in X12, so `wawfUnit` must be LO. */
export const isLot = ({ unit, wawfUnit }: Line): boolean =>
  wawfUnit ? wawfUnit === 'LO' : unit === 'LO' || unit === 'LT';

/** Nothing when no line has a price. */
export const linesTotal = memoized((lines: Line[]): Big | undefined => {
  const amounts = lines.map(lineAmount);
  return amounts.some(Boolean) ? sum(amounts) : undefined;
});

/** A line's notes, unless the line or else the document turns them off for this use. */
export const notesFor = (
  use: 'printNotes' | 'sendNotes',
  line: Line,
  shipment: ContractDocument,
): string[] => ((line[use] || shipment[use]) === 'N' ? [] : linesOf(line.notes));

export const isBlankParty = (party: Party): boolean => !Object.values(party).some(Boolean);

export const isMilitaryCity = (city: string): boolean => /^[ADF]PO$/i.test(city);

export function addressLines({ name, street, city, state, postal, country }: Party): string[] {
  const isMilitary = isMilitaryCity(city);
  const locality = joined([joined([city, state], isMilitary ? ' ' : ', '), postal]);
  return [...linesOf(name), ...linesOf(street), ...[locality, country].filter(Boolean)];
}

/** The party that goods leave from: the prime contractor, unless another is named. */
export const shipperOf = ({ parties }: ContractDocument): Party =>
  isBlankParty(parties.shipFrom) || (parties.shipFrom.code === parties.prime.code && !parties.shipFrom.name)
    ? parties.prime
    : parties.shipFrom;

/** The addresses that a document spells out, and gives a code. */
export const addressesIn = ({ parties }: ContractDocument): Party[] =>
  Object.values(parties).filter(({ code, name }) => code.length >= 5 && name);

/** How much one unit of issue holds: 1 RO = 100 FT. */
export const measureOf = ({ unit, unitMeasure }: Line): string => unitMeasure && `1 ${unit} = ${unitMeasure}`;

/** Any other line may be billed, but has nothing to pack or to label. */
export const isGoods = (line: Line): boolean => line.isTest !== 'Y' && !line.notGoods;

/** A charge is billed with the goods. A test, a report or a service is billed when it is done. */
export const goesWithGoods = (line: Line): boolean => isGoods(line) || line.notGoods === 'CHARGE';

export const isOption = ({ notGoods }: Line): boolean => notGoods === 'OPTION';

export const hasNoGoods = ({ lines }: ContractDocument): boolean => lines.length > 0 && !lines.some(isGoods);

export const hasBoxes = (document: ContractDocument): boolean =>
  isShipping(document.form) && !isServices(document) && !hasNoGoods(document);

/** The Government signs in WAWF before the goods leave, unless the contractor may release them itself (DFARS F-306). */
export const isSignedAtSource = (shipment: ContractDocument): boolean =>
  formOf(shipment) === 'DD250' &&
  shipment.inspectionPoint === 'S' &&
  shipment.alternateRelease !== 'Y' &&
  shipment.certificateOfConformance !== 'Y';

/** FAR 52.246-15(a). */
export const NEEDS_AUTHORIZATION =
  'A Certificate of Conformance takes the place of inspection at source only where the contract administration office has authorized it in writing.';

/** Fast pay has no inspection at source. */
export const inspectionPointOf = ({ inspectionPoint }: ContractDocument): string =>
  inspectionPoint === 'F' ? 'D' : inspectionPoint;

/** No line says yet what is shipped. */
export const hasNoGoodsYet = ({ lines, packs }: ContractDocument): boolean =>
  lines.length <= 1 &&
  !packs.length &&
  lines.every(
    (line) =>
      !line.items.length &&
      Object.entries(line).every(
        ([key, value]) => !value.length || ['clin', 'unit', 'packDate'].includes(key),
      ),
  );

/** Says so when a line states an amount that its other figures do not give. */
export function amountImbalance(line: Line, name: string): string | undefined {
  const stated = decimal(line.statedAmount);
  const amount = lineAmount(line);
  if (!stated || !amount || stated.eq(amount)) return undefined;
  const basis = [12, 100, 1000].find((count) => toCents(amount.div(count)).eq(stated));
  return joined([
    `The stated amount of ${name} is ${formatMoney(stated)}, but ${line.events.length ? 'its events add up to' : 'quantity times price is'} ${formatMoney(amount)}.`,
    !!basis && `The price seems to be for ${withCommas(basis)}: give the price of one.`,
  ]);
}
