import { UNITS } from '../../model/codes/units';
import { isPlaceholder } from '../../model/fields/placeholder';
import { readUnitOfIssue } from '../../model/fields/read-unit';
import { lookUp, quoted, squashed } from '../../model/values/text';
import { TARGET_BY_ID } from '../assemble/targets';
import { DAY_FIRST, type Column } from './column';
import type { GridRow } from './grid';
import { IGNORE, readHeading, targetOfHeading, type Mapping } from './headings';
import { withoutRivals } from './rivals';
import { conversionOf } from './units';

/** Words in a heading that say how to fill the column, and nothing of what its values mean. */
const INSTRUCTIONS =
  /^(\W*|required|optional|mandatory|if (any|applicable|known)|text|code|no\.?|number|y(es)?\/no?|s|(up to |max\.? )?\d+ (digits|char\w*))$/i;
const DATE_FORMS = /^(m+\W?(d+\W?)?y+|y+\W?m+(\W?d+)?|d+\W?m(mm|on)\W?y+|date)$/i;

const valuesIn = (body: GridRow[], i: number): string[] =>
  body.map(({ cells }) => cells[i] ?? '').map((text) => (isPlaceholder(text) ? '' : text));

/** The target for a heading. Where the heading is ambiguous, the column's values or the other columns decide. */
function proposed(heading: string, values: string[], targets: string[]): string {
  const { target, name } = readHeading(heading);
  const filled = values.filter(Boolean);
  const all = (test: (text: string) => unknown): boolean => filled.length > 0 && filled.every(test);
  if (squashed(name) === 'SHIPPED' && all((text) => /^\d{1,4}(\.\d+)?$/.test(text))) return 'line.quantity';
  if (/^(dimensions|dims)\b/i.test(heading) && all((text) => /^[\d. ]+x[\d. ]+x[\d. ]+$/i.test(text)))
    return 'line.cube';
  const isStreet =
    /address$/i.test(name) && targets.includes(`${target}.city`) && !targets.includes(`${target}.street`);
  return isStreet ? `${target}.street` : target;
}

export function proposedMapping(headings: string[], body: GridRow[]): Mapping {
  const targets = headings.map(targetOfHeading);
  return headings.map((heading, i) => {
    const target = proposed(heading, valuesIn(body, i), targets);
    return target && unitOf(heading, target) === undefined ? '' : target;
  });
}

/** The unit that a heading gives: '' if its extra words change nothing, and undefined if they are not understood. */
function unitOf(heading: string, id: string): string | undefined {
  const { rest } = readHeading(heading);
  const { kind = '', caption = '' } = TARGET_BY_ID.get(id) ?? {};
  if (!rest) return '';
  if (conversionOf(rest, id)) return rest;
  if (kind === 'date' && /^d+\W?mm?\W?y+$/i.test(rest)) return DAY_FIRST;
  const isHarmless =
    (INSTRUCTIONS.test(rest) && !/[^ -~]|%/.test(rest)) ||
    caption.toUpperCase().includes(`(${rest.toUpperCase()})`) ||
    (/^(date|month)$/.test(kind) && DATE_FORMS.test(rest)) ||
    targetOfHeading(rest) === id;
  if (isHarmless) return '';
  return /^line\.(quantity|ordered)$/.test(id) && issueUnitOf(rest) ? rest : undefined;
}

/** The unit of issue that a heading such as Qty (EA) names. */
export function issueUnitOf(words: string): string | undefined {
  const code = readUnitOfIssue(words)?.value ?? words.toUpperCase();
  return lookUp(UNITS, code) ? code : undefined;
}

function unmatched(heading: string, hasValues: boolean): Column {
  const { target, rest } = readHeading(heading);
  const column = { heading, target: '', isUsed: false, isOpen: hasValues };
  if (!hasValues) return { ...column, outcome: 'It is empty' };
  if (!target || !rest) return { ...column, outcome: 'It matches no field, and is kept as text' };
  const doubt = `Dockmark does not know what ${quoted(rest)} means for ${TARGET_BY_ID.get(target)?.caption}`;
  const message = `The column ${quoted(heading)} was not used: ${doubt}. If its values can stand as they are, match the column to that field or take ${quoted(rest)} out of the heading.`;
  return {
    ...column,
    outcome: doubt,
    said: [TARGET_BY_ID.get(target)?.kind === 'money' ? 'error' : 'warning', message],
  };
}

function matched(heading: string, target: string): Column {
  const unit = unitOf(heading, target);
  const caption = TARGET_BY_ID.get(target)?.caption ?? "Dockmark's own data";
  const column = { heading, target, unit, outcome: caption, isUsed: true };
  if (unit !== undefined || !readHeading(heading).target) return column;
  return {
    ...column,
    said: [
      'notice',
      `The column ${quoted(heading)} is ${caption}, as you matched it. Its values were not converted.`,
    ],
  };
}

/** Every column's fate. It does not depend on their order. */
export function settleColumns(
  headings: string[],
  mapping: Mapping,
  body: GridRow[],
  today: string,
): Column[] {
  const values = headings.map((_, i) => valuesIn(body, i));
  const columns = headings.map((heading, i): Column => {
    const target = mapping[i] ?? '';
    if (target === IGNORE) return { heading, target, outcome: 'You left it out', isUsed: false };
    return target ? matched(heading, target) : unmatched(heading, !!values[i]?.some(Boolean));
  });
  return withoutRivals(columns, values, today);
}
