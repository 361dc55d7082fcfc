import { NO_SHELF_LIFE, SHELF_MONTHS, shelfTypeOfCode } from '../../model/codes/shelf-life';
import { calendarDate } from '../../model/values/dates';
import type { Line, ContractDocument } from '../../model/document/record';
import { readShelfDate, splitEvent } from '../../model/fields/read-marking';
import { error, found, warning, type Finding } from '../../model/finding';
import {
  endPeriodOf,
  hasShelfLife,
  periodOf,
  shelfLinesOf,
  shelfMonthsOf,
  shelfTypesOf,
  workedShelfLines,
  type Period,
} from '../../model/marking/shelf-life';
import { lookUp, quoted } from '../../model/values/text';

/** Reports what is missing or wrong for working out the label's two shelf-life lines. */
function checkComplete(line: Line, path: string, name: string): Finding | undefined {
  const { start, end } = shelfLinesOf(line);
  const period = periodOf(line.shelfDate);
  if (line.shelfDate && !period)
    return error(
      `${path}.shelfDate`,
      `Shelf life start date of ${name}: ${readShelfDate(line.shelfDate)?.problem?.message ?? 'type it like 11/26.'}`,
    );
  if (period?.isQuarter && line.shelfEvent && line.shelfEvent !== 'CURED')
    return error(
      `${path}.shelfDate`,
      `Only a cure date is a quarter. Give the month for ${name}, like 11/26.`,
    );
  if (start && end) return undefined;
  if (!start && !end)
    return hasShelfLife(line)
      ? error(
          `${path}.shelfDate`,
          `The labels of ${name} need its shelf life start date. Enter the month it was made, like 11/26, or the quarter it was cured, like 4Q26.`,
        )
      : undefined;
  if (!period)
    return warning(
      `${path}.${start ? 'shelfEnd' : 'shelfStart'}`,
      `The shelf life of ${name} needs both its start and its end.`,
    );
  if (shelfMonthsOf(line))
    return error(
      `${path}.shelfType`,
      `Choose the shelf life type of ${name}. It decides between EXP DATE and INSP/TEST DATE.`,
    );
  return line.shelfCode || line.shelfMonths
    ? error(
        `${path}.shelfMonths`,
        `Enter the shelf life of ${name} in whole months, as the contract gives it.`,
      )
    : error(
        `${path}.shelfCode`,
        `Enter the shelf life code of ${name}, or its type and months, so that its end can be worked out.`,
      );
}

function checkTerms(line: Line, path: string, name: string): Finding[] {
  const { shelfCode: code } = line;
  const types = shelfTypesOf(line);
  const months = shelfMonthsOf(line);
  const coded = lookUp(SHELF_MONTHS, code);
  return found([
    types.length > 1 &&
      warning(
        `${path}.shelfType`,
        `The codes of ${name} give both shelf life types. The labels follow Type ${types[0]}: check the contract.`,
      ),
    coded &&
      months &&
      coded !== months &&
      warning(
        `${path}.shelfMonths`,
        `Shelf life code ${code} means ${coded} months, but ${name} has ${months}. The labels follow ${months}: check the contract.`,
      ),
    code === NO_SHELF_LIFE &&
      hasShelfLife(line) &&
      warning(
        `${path}.shelfCode`,
        `Shelf life code 0 means none, but ${name} has a shelf life. Check the contract.`,
      ),
    code &&
      code !== NO_SHELF_LIFE &&
      !shelfTypeOfCode(code) &&
      warning(
        `${path}.shelfCode`,
        `${quoted(code)} on ${name} is not a shelf life code, which is one letter or digit.`,
      ),
    !line.shelfEvent &&
      !line.shelfStart &&
      periodOf(line.shelfDate)?.isQuarter === false &&
      /\bCURE DATE/i.test(line.markingText) &&
      warning(
        `${path}.shelfEvent`,
        `The contract speaks of a cure date for ${name}, but its labels say MFD DATE. Choose what its shelf life runs from.`,
      ),
  ]);
}

const firstMonthOf = ({ month, isQuarter }: Period): number => (isQuarter ? month - 2 : month);

function checkDates(line: Line, path: string, name: string, { shipped }: ContractDocument): Finding[] {
  const marked = shelfLinesOf(line);
  const worked = workedShelfLines(line);
  const start = periodOf(splitEvent(marked.start).date);
  const end = endPeriodOf(marked.end);
  const day = calendarDate(shipped);
  const leaves = day ? (day.year - 2000) * 12 + day.month - 1 : periodOf(line.packDate)?.month;
  const field = `${path}.${line.shelfDate ? 'shelfDate' : 'shelfStart'}`;
  const overruled = (key: 'shelfStart' | 'shelfEnd', text: string): Finding =>
    warning(
      `${path}.${key}`,
      `The labels of ${name} say ${quoted(line[key])} as typed, but its shelf life gives ${text}. Clear the typed line to use that.`,
    );
  return found([
    line.shelfStart &&
      worked.start &&
      start?.month !== periodOf(worked.start)?.month &&
      overruled('shelfStart', worked.start),
    line.shelfEnd &&
      worked.end &&
      end?.month !== endPeriodOf(worked.end)?.month &&
      overruled('shelfEnd', worked.end),
    start &&
      leaves &&
      firstMonthOf(start) > leaves &&
      warning(field, `${marked.start} on ${name} is later than the shipment. Check the date.`),
    end &&
      leaves &&
      end.month < leaves &&
      warning(field, `${marked.end} on ${name} has passed by the time it ships. Check the date.`),
  ]);
}

export const checkShelfLife = (
  line: Line,
  path: string,
  name: string,
  shipment: ContractDocument,
): Finding[] => [
  ...found([checkComplete(line, path, name)]),
  ...checkTerms(line, path, name),
  ...checkDates(line, path, name, shipment),
];
