import { markedMethod } from '../codes/preservation';
import {
  ESD,
  MARKS_BY_CODE,
  MARKS_ELSEWHERE,
  METHOD_50,
  OMIT_IDENTIFICATION,
  SPECIAL_MARKINGS,
} from '../codes/special-marking';
import type { ContractDocument, Line } from '../document/record';
import type { Finding } from '../finding';
import { allContainers, loadsIn, piecesOf } from '../shipping/packing/containers';
import { isGoods } from '../shipping/shipment';
import { memoized } from '../values/memo';
import { joined, listed, lookUp, quoted } from '../values/text';
import { shelfLinesOf } from './shelf-life';
import { specialCodesOf } from './special-codes';

/** Something that the boxes need and Dockmark does not draw. It is a finding too, for wherever no checklist shows. */
export interface BoxMark extends Finding {
  /** A few words, for the checklist. */
  name: string;
  /** Which lines need it. Blank when the shipment has but one. */
  where: string;
}

interface Need {
  name: string;
  key: keyof Line;
  isWarning?: boolean;
  /** The sentence, given the names of the lines. */
  say?: (lines: string) => string;
}

const markNeed = (name: string, key: keyof Line): Need =>
  name === ESD
    ? {
        name,
        key,
        isWarning: true,
        say: (lines) =>
          `The items of ${lines} are sensitive to electrostatic discharge. They also need the ESD caution label, which Dockmark does not print.`,
      }
    : { name, key };

function needsOfCode(code: string): Need[] {
  const key = 'specialMarking' as const;
  const elsewhere = lookUp(MARKS_ELSEWHERE, code);
  if (code === OMIT_IDENTIFICATION) {
    const say = (lines: string): string =>
      `Special marking code 40 leaves the description of ${lines} off the outer boxes. More may have to go, such as the NSN or an outside packing list: check the contract.`;
    return [{ name: 'Check what else code 40 leaves off', key, isWarning: true, say }];
  }
  if (elsewhere) {
    const say = (lines: string): string =>
      `Special marking code ${code}: see ${elsewhere} for the marks of ${lines}.`;
    return [{ name: `The marks in ${elsewhere} (code ${code})`, key, say }];
  }
  if (!lookUp(SPECIAL_MARKINGS, code)) {
    const say = (lines: string): string =>
      `Dockmark does not know special marking code ${quoted(code)} on ${lines}. Look it up in MIL-STD-2073-1, appendix J.`;
    return [{ name: `Look up special marking code ${quoted(code)}`, key, isWarning: true, say }];
  }
  return (lookUp(MARKS_BY_CODE, code) ?? []).map((name) => markNeed(name, key));
}

function needsOf(line: Line, isInMultipack: boolean): Need[] {
  const method = markedMethod(line.preservation);
  const { start, end } = shelfLinesOf(line);
  return [
    ...specialCodesOf(line).flatMap(needsOfCode),
    /^M(5\d|DW)$/.test(method) && markNeed(METHOD_50, 'preservation'),
    method === 'MGX' && markNeed(ESD, 'preservation'),
    (line.unNumber || line.shippingName) &&
      markNeed(
        joined(['Hazard labels', line.unNumber && `for ${line.unNumber.replace(/^U?(\d{4})$/, 'UN$1')}`]),
        line.unNumber ? 'unNumber' : 'shippingName',
      ),
    isInMultipack && (start || end) && markNeed('Shelf-life notice on the multipack', 'shelfDate'),
  ].filter((need) => !!need);
}

/** The marks of a line's own packs, by name. */
export const markNamesOf = (line: Line): string[] => [
  ...new Set(needsOf(line, false).map(({ name }) => name)),
];

const MOST_NAMED = 4;

function namesOf(indexes: number[], { lines }: ContractDocument): string {
  const names = indexes.slice(0, MOST_NAMED).map((i) => lines[i]?.clin || String(i + 1));
  const rest = indexes.length - names.length;
  return `${indexes.length > 1 ? 'lines' : 'line'} ${listed(rest ? [...names, `${rest} more`] : names)}`;
}

/** What else goes on the boxes, by the special marking code, the method and the hazmat data. Each mark comes once. */
export const boxMarksOf = memoized((shipment: ContractDocument): BoxMark[] => {
  const mixed = new Set(
    allContainers(piecesOf(shipment))
      .filter((container) => container.level === 'exterior' && loadsIn(container).length > 1)
      .flatMap((container) => loadsIn(container).map(({ lineIndex }) => lineIndex)),
  );
  const byName = new Map<string, { need: Need; indexes: Set<number> }>();
  shipment.lines.forEach((line, i) => {
    for (const need of isGoods(line) ? needsOf(line, mixed.has(i)) : []) {
      const entry = byName.get(need.name) ?? { need, indexes: new Set() };
      byName.set(need.name, entry);
      entry.indexes.add(i);
    }
  });
  return [...byName.values()].map(({ need: { name, key, isWarning, say }, indexes }) => {
    const lines = namesOf([...indexes], shipment);
    return {
      name,
      where: shipment.lines.length > 1 ? lines : '',
      severity: isWarning ? 'warning' : 'notice',
      field: `lines.${[...indexes][0]}.${key}`,
      message: say?.(lines) ?? `Also put on the boxes of ${lines}: ${name}. Dockmark does not print this.`,
    };
  });
});
