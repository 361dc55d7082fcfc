import type { Line } from '../document/record';
import { decimal, formatMoney, toCents } from '../values/decimal';
import { joined, withCommas } from '../values/text';
import { lineAmount } from './shipment';

/** Says so when a line states an amount that its other figures do not give. */
export function amountImbalance(line: Line, name: string): string | undefined {
  const [stated, amount] = [decimal(line.statedAmount), lineAmount(line)];
  if (!stated || !amount || stated.eq(amount)) return undefined;
  const basis = [12, 100, 1000].find((count) => toCents(amount.div(count)).eq(stated));
  return joined([
    `The stated amount of ${name} is ${formatMoney(stated)}, but ${line.events.length ? 'its events add up to' : 'quantity times price is'} ${formatMoney(amount)}.`,
    !!basis && `The price seems to be for ${withCommas(basis)}: give the price of one.`,
  ]);
}
