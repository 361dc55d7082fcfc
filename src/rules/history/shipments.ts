import { nameOf, type DocumentDigest } from '../../model/document/digest';
import { lineKey } from '../../model/document/paths';
import { formOf, type ContractDocument } from '../../model/document/record';
import { isShipping } from '../../model/fields/field';
import { found, notice, warning, type Finding } from '../../model/finding';
import { nsnDigits } from '../../model/identifiers/nsn';
import { isFinalShipment, withoutFinalZ } from '../../model/identifiers/shipment-number';
import type { Contract } from '../../model/library/contracts';
import { balanceFinder, balancesAfter, completesOrder } from '../../model/library/ordered-quantities';
import { isOption } from '../../model/shipping/shipment';
import { decimal } from '../../model/values/decimal';
import { checkRequestHistory } from './requests';

function checkNumbers(shipment: ContractDocument, otherDocuments: DocumentDigest[]): Finding[] {
  const number = withoutFinalZ(shipment.shipmentNumber);
  const alike =
    number && isShipping(shipment.form) ? otherDocuments.filter(({ form }) => form === formOf(shipment)) : [];
  const same = alike.find((other) => withoutFinalZ(other.number) === number);
  // Another plant's series cannot be put in order with this one.
  const final = alike.find(
    ({ number: other }) =>
      withoutFinalZ(other) !== other &&
      other.slice(0, 3) === number.slice(0, 3) &&
      withoutFinalZ(other) < number,
  );
  const invoiced =
    shipment.invoiceNumber &&
    otherDocuments.find(({ invoiceNumber }) => invoiceNumber === shipment.invoiceNumber);
  return found([
    same &&
      warning(
        'shipmentNumber',
        `Shipment number ${number} is already on ${nameOf(same)}, under the same contract and order. WAWF refuses a repeat.`,
      ),
    final &&
      warning(
        'shipmentNumber',
        `This comes after ${final.number} (${nameOf(final)}), which is marked as the final shipment.`,
      ),
    invoiced &&
      warning(
        'invoiceNumber',
        `Invoice number ${shipment.invoiceNumber} is already on ${nameOf(invoiced)}, under the same contract and order.`,
      ),
  ]);
}

function checkBalances(
  shipment: ContractDocument,
  otherDocuments: DocumentDigest[],
  contract?: Contract,
): Finding[] {
  const balances = balancesAfter(shipment, otherDocuments, contract);
  const balanceOf = balanceFinder(balances, shipment, contract);
  const over = shipment.lines.map((line, i) => {
    const balance = balanceOf(line);
    if (balance && isOption(balance.line))
      return warning(
        `lines.${i}.clin`,
        `Line ${line.clin} is an option that the order has as not exercised.`,
      );
    return (
      line.advice !== 'E' &&
      balance?.excess &&
      warning(
        `lines.${i}.quantity`,
        `This overships line ${lineKey(balance.line)} by ${balance.excess.toFixed()}: ${balance.line.quantity} were ordered${Number(balance.line.varianceOver) ? ` with ${balance.line.varianceOver}% over allowed` : ''}, and this makes ${balance.shipped.toFixed()}.`,
      )
    );
  });
  const disputed = shipment.lines.map((line, i) => {
    const { clin, ordered } = line;
    const known = balanceOf(line)?.line.quantity;
    return (
      known &&
      decimal(ordered) &&
      ordered !== known &&
      warning(
        `lines.${i}.ordered`,
        `The order has ${known} ordered on line ${clin}, not ${ordered}. Correct one.`,
      )
    );
  });
  const open = balances.find(({ remaining, isFilled }) => remaining && !isFilled);
  return found([
    ...over,
    ...disputed,
    completesOrder(shipment, otherDocuments, contract) &&
      !shipment.finalShipment &&
      !isFinalShipment(shipment) &&
      warning(
        'finalShipment',
        'This completes the order. Tick "Final shipment", which adds Z to its number.',
      ),
    open &&
      isFinalShipment(shipment) &&
      notice(
        'finalShipment',
        `This is marked as final, but ${open.remaining?.toFixed()} of line ${lineKey(open.line)} remain.`,
      ),
  ]);
}

/** A CLIN stands for one item of the contract. */
function checkOrderedItems(shipment: ContractDocument, { terms }: Contract): Finding[] {
  const byClin = new Map(terms.lines.map((line) => [line.clin, line]));
  return shipment.lines.flatMap(({ clin, nsn }, i) => {
    const ordered = byClin.get(clin)?.nsn ?? '';
    return nsnDigits(nsn) && nsnDigits(ordered) && nsnDigits(nsn) !== nsnDigits(ordered)
      ? warning(`lines.${i}.nsn`, `The order has NSN ${ordered} on line ${clin}, not ${nsn}. Check the CLIN.`)
      : [];
  });
}

/** What only the other documents on the same contract and order can show. */
export const checkHistory = (
  shipment: ContractDocument,
  otherDocuments: DocumentDigest[],
  contract?: Contract,
): Finding[] => [
  ...checkNumbers(shipment, otherDocuments),
  ...(isShipping(shipment.form) ? [] : checkRequestHistory(shipment, otherDocuments)),
  ...(contract && formOf(shipment) === 'DD250' ? checkOrderedItems(shipment, contract) : []),
  ...(formOf(shipment) === 'DD250' && (contract || shipment.lines.some(({ ordered }) => ordered))
    ? checkBalances(shipment, otherDocuments, contract)
    : []),
];
