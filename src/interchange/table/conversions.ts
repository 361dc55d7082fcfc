import Big from 'big.js';
import { readValue } from '../../model/fields/read';
import { readUnitOfIssue } from '../../model/fields/read-unit';
import { decimalPlaces, plainMoney, readNumber } from '../../model/values/decimal';
import { joined, lookUp, quoted, straightened, withPlainSpaces } from '../../model/values/text';
import { remark, type Statement } from '../assemble/draft';
import { TARGET_BY_ID, UNIT_COLUMNS } from '../assemble/targets';
import { DAY_FIRST } from './column';
import { valueOf } from './grouping';
import { conversionOf, measureOf } from './units';

/** Weight and cube are marked in whole units, so three places lose nothing. A price must come out exactly. */
const MEASURE_PLACES = 3;
const PRICE_PLACES = 6;
const INCHES = 'in';

/** The number of a cell, and any unit of its own after it. Three sides are multiplied. */
function figureIn(value: string, target: string): { amount?: Big; unit: string; isSize: boolean } {
  const [, figure = value, unit = ''] =
    /^(.*[\d"])\s*([a-wyz/][a-z/ .^]*[\d³]*)$/i.exec(value.slice(0, 80)) ?? [];
  const sides = figure
    .replaceAll('"', '')
    .split(/\s*[x×*]\s*/i)
    .map(readNumber);
  const isSize = target === 'line.cube' && sides.length === 3 && sides.every(Boolean);
  return {
    amount: isSize ? sides.reduce((product, side) => product?.times(side ?? 0)) : readNumber(figure),
    unit,
    isSize,
  };
}

/** A value with its unit after it is no number, so it blocks the outputs until it is typed over. */
function refused(cell: Statement, unit: string, cause: string): Statement[] {
  return [
    { ...cell, value: joined([cell.value, unit]) },
    remark('error', cell.line, `${cell.keyword} ${cause}`),
  ];
}

function converted(cell: Statement, line: Statement[], tell: (example: string) => Statement[]): Statement[] {
  const { target = '' } = cell;
  // A figure counts in every spelling that its field would take, or it would pass unconverted.
  const typed = straightened(withPlainSpaces(cell.value)).trim();
  const { value: figure, problem } = readValue(typed, { caption: '', kind: 'money' }, '');
  const value = problem || readNumber(typed) ? typed : figure;
  const isPrice = target === 'line.unitPrice';
  const { amount, unit: own, isSize } = figureIn(value, target);
  const basis = valueOf(line, lookUp(UNIT_COLUMNS, target) ?? '');
  const issued =
    readUnitOfIssue(valueOf(line, 'line.unit'))?.value ?? valueOf(line, 'line.unit').toUpperCase();
  // The cell's own word comes before the row's, and the row's before the heading's.
  const stated = [own, basis, cell.unit ?? ''].filter(
    (words) => words && !(isPrice && spellsIssue(words, issued)),
  );
  const unit = stated[0] ?? (isSize ? INCHES : '');
  if (!unit) return [cell];
  const conversion = conversionOf(unit, target);
  if (!amount) {
    const isAsItStands = !/\d/.test(value) || (!!conversion && conversion.times === conversion.over);
    return [isAsItStands ? cell : { ...cell, value: joined([value, `(${unit})`]) }];
  }
  if (own && !conversion) return [cell];
  if (!conversion || !!conversion.isLength !== isSize)
    return refused(
      cell,
      basis && isPrice ? `per ${basis}` : unit,
      `is ${quoted(value)} ${basis && isPrice ? 'per' : 'in'} ${quoted(unit)}, which Dockmark cannot convert to ${measureOf(target)}.`,
    );
  const { times, over, issuedAs } = conversion;
  const exact = issuedAs?.includes(issued) ? amount : amount.times(times).div(over);
  if (exact.eq(amount) && !isSize) return [{ ...cell, value: amount.toFixed() }];
  const isMoney = TARGET_BY_ID.get(target)?.kind === 'money';
  if (isMoney && decimalPlaces(exact) > PRICE_PLACES)
    return refused(
      cell,
      `per ${over}`,
      `is ${value} for ${over}, which gives no exact price for one. Give the contract's unit price.`,
    );
  const result = isMoney ? plainMoney(exact) : exact.round(MEASURE_PLACES, Big.roundUp).toFixed();
  const given = own ? value : joined([value, isPrice && basis && 'per', unit]);
  return [{ ...cell, value: result }, ...tell(`${given} is ${result} ${measureOf(target)}`)];
}

const spellsIssue = (words: string, issued: string): boolean => {
  const text = words.replace(/^(per\b|\/)\s*/i, '');
  return !!issued && (readUnitOfIssue(text)?.value ?? text.toUpperCase()) === issued;
};

function dayFirst(cell: Statement, tell: (example: string) => Statement[]): Statement[] {
  const [, day, month, year] = /^(\d\d?)[/.-](\d\d?)[/.-](\d{4}|\d\d)$/.exec(cell.value) ?? [];
  const value = `${month}/${day}/${year}`;
  return year ? [{ ...cell, value }, ...tell(`${cell.value} is ${value}`)] : [cell];
}

/** Puts each value into its field's own unit, with one notice for each column that needed it. */
export function withUnitsConverted(documents: Statement[][]): Statement[][] {
  const told = new Set<string>();
  return documents.map((statements) => {
    const lines: Statement[][] = [[]];
    for (const statement of statements)
      if (statement.target === 'line.clin') lines.push([statement]);
      else lines.at(-1)?.push(statement);
    return lines.flatMap((line) =>
      line.flatMap((cell) => {
        const tell = (example: string): Statement[] =>
          told.size < told.add(cell.keyword).size
            ? [remark('notice', cell.line, `The column ${quoted(cell.keyword)} was converted: ${example}.`)]
            : [];
        if (cell.unit === DAY_FIRST) return dayFirst(cell, tell);
        return measureOf(cell.target ?? '')
          ? converted(cell, line === lines[0] ? statements : line, tell)
          : cell;
      }),
    );
  });
}
