import type Big from 'big.js';
import { decimal, formatMoney, plainMoney, sum } from '../values/decimal';
import { HEADER_FIELDS, type ContractDocument } from '../document/record';
import { entries, type WorksheetRow } from '../wawf/worksheet';
import { advanceRequested, grantLines, usesLine12 } from './grant';
import { progressOf, requestedCaption, type FormLine } from './progress';

/** How an amount is written: to be read on paper, or to be pasted into a web form. */
export type Notation = Record<'dollars' | 'cents', (amount: Big) => string>;

export const FOR_PAPER: Notation = {
  cents: formatMoney,
  dollars: (amount) => formatMoney(amount).replace(/\.00$/, ''),
};
export const FOR_PASTING: Notation = { cents: plainMoney, dollars: (amount) => amount.toFixed(0) };

const heading = (label: string, values: string[] = []): WorksheetRow => ({
  kind: values.length ? 'group' : 'section',
  label,
  values,
});

/** The SF 1443's sections II and III, in the form's order. */
export function progressRows(request: ContractDocument, { dollars }: Notation): WorksheetRow[] {
  const progress = progressOf(request);
  const rows = (lines: FormLine[]): WorksheetRow[] =>
    entries(lines.map(({ number, caption, amount }) => [`${number}. ${caption}`, dollars(amount)]));
  return [
    heading('Section II: statement of costs'),
    ...rows(progress.costs),
    ...(progress.limits.length
      ? [heading('Section III: computation of limits'), ...rows(progress.limits)]
      : []),
    { kind: 'total', label: `26. ${requestedCaption(progress)}`, values: [dollars(progress.requested)] },
  ];
}

function advanceRows(voucher: ContractDocument, { cents }: Notation): WorksheetRow[] {
  const entered = (letter: string, key: 'estimatedOutlays' | 'cashOnHand'): [string, string] => [
    `12${letter}. ${HEADER_FIELDS[key].caption}`,
    cents(sum([decimal(voucher[key])])),
  ];
  return [
    heading('12. Alternate computation for advances only'),
    ...entries([entered('a', 'estimatedOutlays'), entered('b', 'cashOnHand')]),
    {
      kind: 'total',
      label: '12c. Amount requested (12a less 12b)',
      values: [cents(advanceRequested(voucher))],
    },
  ];
}

export const columnName = (index: number): string => `(${String.fromCharCode(97 + index)})`;

/** The SF 270's line 11 or 12. With `sideBySide`, the programs are columns with a total; otherwise one follows another. */
export function grantRows(
  voucher: ContractDocument,
  notation: Notation,
  sideBySide: boolean,
): WorksheetRow[] {
  if (usesLine12(voucher)) return advanceRows(voucher, notation);
  const { programs } = voucher;
  const rows = (some: typeof programs, withTotal: boolean): WorksheetRow[] =>
    grantLines(voucher).map(({ letter, caption, of }) => {
      const amounts = some.map(of);
      return {
        kind: letter === 'i' ? 'total' : 'entry',
        label: `11${letter}. ${caption}`,
        values: [...amounts, ...(withTotal ? [sum(amounts)] : [])].map(notation.cents),
      };
    });
  const named = programs.map(({ name }, i) => entries([[`Program ${columnName(i)}`, name]]));
  const body = sideBySide
    ? [
        ...named.flat(),
        heading('', [...programs.slice(0, 3).map((_, i) => columnName(i)), 'Total']),
        ...rows(programs.slice(0, 3), true),
      ]
    : programs.flatMap((program, i) => [...(named[i] ?? []), ...rows([program], false)]);
  return [heading('11. Computation of amount requested'), ...body];
}
