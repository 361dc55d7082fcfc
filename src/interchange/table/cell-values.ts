import { quoted } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { TARGET_BY_ID, type Target } from '../assemble/targets';
import type { GridRow, Held } from './grid';
import { STARTS_LINE } from './grouping';
import { IGNORE } from './headings';

/** Stands in for a cell with no usable value. Every field rejects it, so it blocks the outputs until it is typed over. */
const NO_VALUE = '#N/A';
const KNOWN_ERROR = /^#(REF!|VALUE!|NAME\?|DIV\/0!|N\/A|NUM!)$/;

/** Codes that may be given as a date. */
const TAKES_DATE = /\.(requiredDelivery|shelfStart|shelfEnd)$/;

interface Choice {
  value: string;
  /** What to say of it, after the column's name. */
  doubt?: string;
  isFault?: boolean;
}

function asAmount(text: string, { amount = text, percent, date }: Held, { caption }: Target): Choice {
  if (percent && /percent|%/i.test(caption)) return { value: percent };
  const doubt = (percent || date) && `shows ${quoted(text)} but holds ${amount}, which is used. Check it.`;
  return { value: amount, doubt };
}

function asCode(text: string, { amount, date }: Held, { id, kind, scope }: Target): Choice {
  if (date && TAKES_DATE.test(id)) return { value: date };
  if (kind === 'lines') return { value: text };
  const advice = 'Format the column as Text, then type the value again.';
  if (date) return { value: text, doubt: `is ${quoted(text)} because Excel made it a date. ${advice}` };
  if (/^[\d.]+$/.test(text) && Number(text) !== Number(amount))
    return { value: text, doubt: `shows ${text}, which is used, but holds ${amount}. Check it.` };
  if (/\dE-\d/.test(text))
    return { value: text, doubt: `is ${quoted(text)} because Excel made it a number. ${advice}` };
  // A thousands mark would part one serial into several.
  return { value: scope === 'item' || kind === 'nsn' ? text.replaceAll(',', '') : text };
}

/** A code reads as Excel shows it; a number or a date as Excel holds it. */
function chosen(text: string, held: Held, target: Target | undefined): Choice {
  if (held.isUncalculated) {
    const isFault = !!target && target.id !== 'line.statedAmount';
    const doubt =
      'is a formula with no stored value. Open the workbook in Excel and save it, or type the value.';
    return { value: isFault ? NO_VALUE : '', doubt, isFault };
  }
  if (!target) return { value: held.date ?? text };
  if (held.isError && !KNOWN_ERROR.test(text))
    return { value: NO_VALUE, doubt: `is ${text}, an error from Excel. Correct the cell.`, isFault: true };
  if (!held.amount) return { value: text };
  if (/^(number|money|percent)$/.test(target.kind ?? '')) return asAmount(text, held, target);
  if (target.kind === 'month' && held.date && held.hasNoDay) return { value: held.date.slice(0, 7) };
  if (target.kind === 'date' && held.date && held.hasNoDay)
    return {
      value: held.date,
      doubt: `shows ${quoted(text)}, with no day, and holds ${held.date}, which is used. Check it.`,
    };
  if (target.kind === 'date' || target.kind === 'month')
    return { value: held.date ?? held.dayNumber ?? text };
  return asCode(text, held, target);
}

/** A workbook row's values, once it is known what each column sets, and what there is to say of them. */
export function valuesOf(
  { line, cells, held }: GridRow,
  targets: (string | undefined)[],
  headings: string[] = [],
): { cells: string[]; remarks: Statement[] } {
  const remarks: Statement[] = [];
  if (!held?.length) return { cells, remarks };
  // Under a line's merged cells, a row only goes on with that line.
  const startsLine = cells.some((text, i) => text && STARTS_LINE.includes(targets[i] ?? ''));
  const values = cells.map((text, i) => {
    const cell = held[i];
    const target = TARGET_BY_ID.get(targets[i] ?? '');
    if (!cell || targets[i] === IGNORE) return text;
    if (cell.merged && !startsLine && target?.scope !== 'document' && target?.scope !== 'party') return '';
    const { value, doubt, isFault } = chosen(cell.merged ?? text, cell, target);
    const name = headings[i] || target?.caption || 'A cell';
    if (doubt) remarks.push(remark(isFault ? 'error' : 'warning', line, `${name} ${doubt}`));
    if (cell.isBlankedOut && target)
      remarks.push(
        remark(
          'warning',
          line,
          `${name} looks empty in Excel, but holds ${quoted(value)}, which is used. Check it.`,
        ),
      );
    if (cell.merged && target?.id === 'line.quantity')
      remarks.push(
        remark('warning', line, `${name} is merged with the row above, so both have ${value}. Check it.`),
      );
    return value;
  });
  return { cells: values, remarks };
}
