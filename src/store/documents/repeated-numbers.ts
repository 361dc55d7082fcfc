import { withoutFinalZ } from '../../model/identifiers/shipment-number';
import { orderTitle } from '../../model/library/contracts';
import type { Summary } from './summary';

/** A number that two documents share. WAWF refuses the second. */
export interface RepeatedNumber {
  what: 'Shipment' | 'Invoice';
  number: string;
  order: string;
  ids: string[];
}

type Numbered = Pick<
  Summary,
  'id' | 'form' | 'number' | 'invoiceNumber' | 'contractKey' | 'contract' | 'order' | 'trashedAt'
>;

/** On one order. The trash does not count. */
export function repeatedNumbers(documents: Numbered[]): RepeatedNumber[] {
  const uses = new Map<string, RepeatedNumber>();
  for (const document of documents.filter(({ trashedAt, contractKey }) => contractKey && !trashedAt)) {
    const { id, form, contractKey } = document;
    const numbers = [
      ['Shipment', form === 'DD250' ? withoutFinalZ(document.number) : ''],
      ['Invoice', document.invoiceNumber],
    ] as const;
    for (const [what, number] of numbers.filter(([, one]) => one)) {
      const key = `${what} ${contractKey} ${number}`;
      if (!uses.get(key)?.ids.push(id))
        uses.set(key, { what, number, order: orderTitle(document), ids: [id] });
    }
  }
  return [...uses.values()].filter(({ ids }) => ids.length > 1);
}
