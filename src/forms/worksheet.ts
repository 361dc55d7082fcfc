import { LETTER, between, horizontalRule, type Drawing, type Page } from '../drawing/page';
import { blockHeight, textBlock, textLine, wrapped } from '../drawing/text';
import type { Worksheet, WorksheetRow } from '../model/wawf/worksheet';
import { ROW_HEIGHT, rowMarks, rowsOf, type Column, type FormRow } from './table';

const LEFT = 50;
const RIGHT = 562;
const TOP = 44;
const BOTTOM = 742;
const FIGURE_WIDTH = 78;
const GAP = 4.5;
const LEAD = { size: 11, bold: true };
const REMARK = { size: 8 };

function columnsFor(count: number, isFigures?: boolean): Column[] {
  const split = !count ? RIGHT : isFigures ? RIGHT - count * FIGURE_WIDTH : 250;
  const width = (RIGHT - split) / Math.max(1, count);
  const values = Array.from({ length: count }, (_, i): Column => ({
    heading: '',
    left: split + i * width,
    right: split + (i + 1) * width,
    align: isFigures ? 'right' : 'left',
  }));
  return [{ heading: '', left: LEFT, right: split }, ...values];
}

function printedRows({ kind, label, values, meaning, isFigures }: WorksheetRow): FormRow[] {
  const texts = [
    kind === 'section' ? label.toUpperCase() : label,
    ...values.map((value) => (meaning ? `${value}   (${meaning})` : value)),
  ];
  const columns = columnsFor(values.length, isFigures);
  return rowsOf(
    columns.map((column, i) => [column, (texts[i] ?? '').split('\n')]),
    kind !== 'entry',
  );
}

interface Placed {
  rows: FormRow[];
  top: number;
  weight: number;
}

/** A heading never ends a page, and a long value runs on to the next. */
function placed({ rows: all }: Worksheet, firstTop: number): Placed[][] {
  const pages: Placed[][] = [[]];
  let top = firstTop;
  for (const row of all) {
    const rows = printedRows(row);
    const isHeading = row.kind === 'section' || row.kind === 'group';
    top += row.kind === 'section' ? 9 : isHeading ? 3 : 0;
    while (rows.length) {
      const room = Math.floor((BOTTOM - top - GAP) / ROW_HEIGHT);
      if (room < Math.min(rows.length, 4) + (isHeading ? 3 : 0)) {
        pages.push([]);
        top = TOP;
        continue;
      }
      const some = rows.splice(0, room);
      pages.at(-1)?.push({ rows: some, top, weight: row.kind === 'section' ? 1 : 0.2 });
      top += some.length * ROW_HEIGHT + GAP;
    }
  }
  return pages;
}

/** Labelled values on plain Letter pages. */
export function drawWorksheet(worksheet: Worksheet, reference: string): Drawing {
  const lead = worksheet.lead ? wrapped(worksheet.lead, RIGHT - LEFT - 6, LEAD) : [];
  const remarkTop = TOP + 21 + (lead.length && blockHeight(lead.length, LEAD.size) + 6);
  const remark = wrapped(worksheet.remark, RIGHT - LEFT - 6, REMARK);
  const head = [
    textLine(worksheet.title, LEFT + 3, TOP + 12, { size: 14, bold: true }),
    ...textBlock(lead, between(LEFT + 3, TOP + 21, RIGHT, BOTTOM), LEAD),
    ...textBlock(remark, between(LEFT + 3, remarkTop, RIGHT, BOTTOM), REMARK),
  ];
  const bodies = placed(worksheet, remarkTop + 3 + blockHeight(remark.length, REMARK.size));
  const pages = bodies.map((body, i) => (): Page => ({
    ...LETTER,
    marks: [
      ...(i ? [] : head),
      ...body.flatMap(({ rows, top, weight }) => [
        ...rowMarks(rows, top),
        horizontalRule(LEFT, RIGHT, top + rows.length * ROW_HEIGHT + GAP - 1, weight),
      ]),
      textLine(wrapped(reference, 400, REMARK)[0] ?? '', LEFT + 3, BOTTOM + 18, REMARK),
      textLine(
        `Page ${i + 1} of ${bodies.length}`,
        LEFT,
        BOTTOM + 18,
        { ...REMARK, align: 'right' },
        RIGHT - LEFT - 3,
      ),
    ],
  }));
  return { title: `${worksheet.title} ${reference}`, pages };
}
