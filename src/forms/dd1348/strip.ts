import { between, frame, horizontalRule, verticalRule } from '../../drawing/page';
import { textLine } from '../../drawing/text';
import { POSITIONS, type Milstrip } from '../../model/shipping/milstrip';
import type { Sheet } from '../sheet';

export const LEFT = 28.9;
export const TOP = 20.4;
export const RIGHT = 586.8;
export const BOTTOM = 392.4;
const CELL = 7.34;
const PRINT = { size: 5.2, align: 'center' } as const;

const range = (from: number, to: number): number[] =>
  Array.from({ length: to - from + 1 }, (_, i) => from + i);

/** The record position of each of the strip's 52 cells; 0 for the two blank ones. */
const CELLS = [...range(1, 7), 0, ...range(23, 29), 0, ...range(45, 80)];
const edge = (position: number): number => LEFT + CELLS.indexOf(position) * CELL;

/** Each field's caption: in lines across it, or with its letters stacked in columns. */
const CAPTIONS: [keyof Milstrip, { across?: string; stacked?: string }][] = [
  ['documentId', { stacked: 'DOC IDEN' }],
  ['routingFrom', { across: 'RI FROM' }],
  ['media', { stacked: 'M&S' }],
  ['unit', { stacked: 'UNIT ISS' }],
  ['quantity', { across: 'QUANTITY' }],
  ['supplementaryAddress', { across: 'SUPPLE- MENTARY ADDRESS' }],
  ['signal', { stacked: 'SIG' }],
  ['fund', { stacked: 'FUND' }],
  ['distribution', { across: 'DIS- TRI- BU- TION' }],
  ['project', { across: 'PRO- JECT' }],
  ['priority', { stacked: 'PRI' }],
  ['requiredDelivery', { stacked: 'REQD DEL DATE' }],
  ['advice', { stacked: 'ADV' }],
  ['routingTo', { across: 'RI' }],
  ['purpose', { stacked: 'O/P' }],
  ['condition', { stacked: 'COND' }],
  ['management', { stacked: 'MGT' }],
];

function stack(sheet: Sheet, parts: string[], left: number, width: number, top = 46): void {
  parts.forEach((part, i) => sheet.add(textLine(part, left, top + i * 5.4, PRINT, width)));
}

/** The record-position strip, as the official blank has it. */
export function drawStrip(sheet: Sheet): void {
  CELLS.forEach((position, i) => {
    if (i) sheet.add(verticalRule(LEFT + i * CELL, TOP, 39.1));
    if (position) sheet.add(textLine(String(position), LEFT + i * CELL, 32, PRINT, CELL));
  });
  for (const [key, { across, stacked }] of CAPTIONS) {
    const [from, to] = POSITIONS[key];
    // The service's letter (45) is boxed apart, and position 73 has no caption.
    const left = edge(from === 45 ? 46 : from);
    const right = edge(to === 73 ? 72 : to) + CELL;
    sheet.add(verticalRule(edge(from), 39.1, 65.9), verticalRule(right, 39.1, 65.9));
    if (across) stack(sheet, across.split(' '), left, right - left);
    const words = stacked?.split(' ') ?? [];
    words.forEach((word, i) =>
      stack(sheet, [...word], (left + right - words.length * 6.4) / 2 + i * 6.4, 6.4),
    );
  }
  sheet.add(
    horizontalRule(edge(45), edge(46), 43.8),
    verticalRule(edge(46), 43.8, 65.9),
    horizontalRule(edge(45), edge(46), 65.9),
  );
  stack(sheet, [...'SER'], edge(45), CELL, 51);

  sheet.add(
    horizontalRule(LEFT, 470.4, 39.1),
    horizontalRule(LEFT, RIGHT, 92.4),
    ...frame(between(359.1, 39.1, 410.6, 53.5)),
  );
  sheet.add(
    verticalRule(359.1, 53.5, 92.4),
    verticalRule(396, 53.5, 92.4),
    verticalRule(410.6, TOP, 92.4, 0.9),
    verticalRule(452.4, 39.1, 92.4),
  );
  const prices: [string, number, number, number][] = [
    ['UNIT PRICE', 359.1, 410.6, 46],
    ['DOLLARS', 359.1, 396, 60],
    ['CTS', 396, 410.6, 60],
    ['1. TOTAL PRICE', 410.6, 470.4, 28],
    ['DOLLARS', 410.6, 452.4, 46],
    ['CTS', 452.4, 470.4, 46],
  ];
  for (const [text, left, right, y] of prices) stack(sheet, [text], left, right - left, y);
}

/** One character under each position. A value too long for its positions is left to block 27, never cut. */
export function fillStrip(sheet: Sheet, values: Milstrip): string[] {
  const keys = [...CAPTIONS.map(([key]) => key), 'price' as const];
  return keys.flatMap((key) => {
    const [from, to] = POSITIONS[key];
    if (values[key].length > to - from + 1) return [`RP ${from}-${to}: ${values[key]}`];
    [...values[key]].forEach((character, i) => {
      const size = /[MW@%]/.test(character) ? 6 : 8;
      if (character !== ' ')
        sheet.add(textLine(character, edge(from + i), 82, { size, align: 'center' }, CELL));
    });
    return [];
  });
}
