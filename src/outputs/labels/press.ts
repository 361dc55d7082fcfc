import type { Press } from '../../labels/pages';
import { printerName, stockOf } from '../../labels/stocks';
import { stocksFor, type KindId } from '../../model/marking/printers';
import { printerOf, type Settings } from '../../model/settings';

/** Where a kind of label is printed; without a kind, the shop's label printer. */
export function pressOf(settings: Settings, kind?: KindId, lastResort = ''): Press {
  const printer = printerOf(settings, kind);
  const others = kind === 'serial-lists' ? [] : stocksFor(kind).filter((id) => id !== printer.stock);
  return {
    ...printer,
    name: printerName(printer, printerOf(settings)),
    stock: stockOf(printer.stock),
    others: others.map(stockOf),
    lastResort,
  };
}

/** What has the same key can be one print job, and one file. */
export const jobKey = ({ name, format }: Pick<Press, 'name' | 'format'>): string => `${name} ${format}`;
