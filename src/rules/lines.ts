import { lineName } from '../model/document/paths';
import type { ContractDocument, Line } from '../model/document/record';
import { warning, type Finding } from '../model/finding';
import { withoutFinalZ } from '../model/identifiers/shipment-number';
import { amountImbalance, lineAmount, linesTotal } from '../model/shipping/shipment';
import { decimal, formatMoney, sum } from '../model/values/decimal';

/** Several ACRNs must each have an amount, and add up to the line's. */
export function acrnImbalance(line: Line, name: string): string | undefined {
  const amounts = line.acrns.map(({ amount }) => decimal(amount));
  if (amounts.length > 1 && !amounts.every(Boolean))
    return `Each ACRN of ${name} needs its amount, since there are several.`;
  const amount = lineAmount(line);
  if (!amount || !amounts.some(Boolean) || sum(amounts).eq(amount)) return undefined;
  return `The ACRNs of ${name} add up to ${formatMoney(sum(amounts))}, but its amount is ${formatMoney(amount)}.`;
}

export function milstripImbalance(line: Line, name: string): string | undefined {
  const quantities = line.milstrips.map(({ quantity }) => decimal(quantity));
  if (quantities.length > 1 && !quantities.every(Boolean))
    return `Each MILSTRIP of ${name} needs its quantity, since there are several.`;
  const quantity = decimal(line.quantity);
  if (!quantity || !quantities.some(Boolean) || sum(quantities).eq(quantity)) return undefined;
  return `The MILSTRIPs of ${name} add up to ${sum(quantities).toFixed()}, but its quantity is ${line.quantity}.`;
}

/** Figures that the document gives twice, and that disagree. */
export function checkLines(document: ContractDocument): Finding[] {
  const findings: Finding[] = [];
  const warn = (field: string, message: string | false | undefined): void =>
    void (message && findings.push(warning(field, message)));
  const clins = new Set<string>();

  document.lines.forEach((line, i) => {
    const name = lineName(document, i);
    warn(
      `lines.${i}.clin`,
      !!line.clin && clins.has(line.clin) && `CLIN ${line.clin} appears more than once. Put it on one line.`,
    );
    warn(`lines.${i}.statedAmount`, amountImbalance(line, name));
    warn(`lines.${i}.acrns`, acrnImbalance(line, name));
    warn(`lines.${i}.milstrips`, milstripImbalance(line, name));
    clins.add(line.clin);
  });

  const stated = decimal(document.statedTotal);
  const total = linesTotal(document.lines);
  warn(
    'statedTotal',
    stated &&
      total &&
      !stated.eq(total) &&
      `Total says ${formatMoney(stated)}, but the lines add up to ${formatMoney(total)}.`,
  );
  warn(
    'finalShipment',
    document.finalShipment === 'N' &&
      withoutFinalZ(document.shipmentNumber) !== document.shipmentNumber &&
      'The shipment number ends in Z, but this is marked as not the final shipment, so the Z is left off.',
  );
  return findings;
}
