import { textWidth } from '../drawing/font';
import { LETTER, between, frame, horizontalRule, type Drawing, type PageSource } from '../drawing/page';
import { textLine, wrapped, type Style } from '../drawing/text';
import type { ContractDocument } from '../model/document/record';
import { GOVERNS, packPlansOf, type PackPlan } from '../model/pack-plan/plan';
import type { Layer } from '../model/pack-plan/steps';
import { joined } from '../model/values/text';
import { gap, heightOf, pagesOf, paragraph, sideBySide, stacked, type Piece } from './flow';

const LEFT = 36;
const MIDDLE = 352;
const SIDE = 368;
const RIGHT = 576;
const TOP = 62;
const BOTTOM = 748;
/** The first size that fits the page is used. At the last, the sheet goes on to a further page. */
const SIZES = [10, 9, 8.3, 7.6, 7];

const heading = (text: string, left: number, right: number, size: number): Piece => ({
  height: size * 2.3,
  keepsNext: true,
  marks: [textLine(text, left, size * 1.6, { size, bold: true }), horizontalRule(left, right, size * 1.95)],
});

/** Boxes within boxes, each with its name, and with its labels as small tags. */
function nesting([layer, ...inner]: Layer[], left: number, right: number, size: number): Piece[] {
  if (!layer) return [];
  const style = { size: size - 1 };
  const tags = layer.marks.flatMap((mark) => wrapped(mark, right - left - 16, { size: size - 2 }));
  const rows: Piece[] = [];
  let x = Infinity;
  for (const tag of tags) {
    const width = textWidth(tag, size - 2) + 6;
    if (x + width > right - 4) {
      rows.push(gap(size + 3.5));
      x = left + 4;
    }
    rows
      .at(-1)
      ?.marks.push(
        ...frame({ x, y: 1, width, height: size + 0.5 }, 1.1),
        textLine(tag, x + 3, size - 1, { size: size - 2 }),
      );
    x += width + 3;
  }
  const pieces = [
    gap(1),
    ...paragraph(layer.name, left + 4, right - 4, { ...style, bold: true }),
    ...rows,
    gap(2),
    ...nesting(inner, left + 6, right - 6, size),
    gap(inner.length ? 4 : 1),
  ];
  const height = heightOf(pieces);
  return [{ height, marks: [...frame(between(left, 0, right, height)), ...stacked(pieces)] }];
}

function piecesOf(plan: PackPlan, size: number): Piece[] {
  const text = { size };
  const small = { size: size - 1.2 };
  const wide = (words: string, style: Style = text): Piece[] => paragraph(words, LEFT, RIGHT, style);
  const steps = plan.steps.flatMap((step, i) => [
    ...paragraph(step.text, LEFT + 18, MIDDLE, text, { text: `${i + 1}.`, x: LEFT }),
    ...(step.specification ? paragraph(step.specification, LEFT + 18, MIDDLE, { ...small, bold: true }) : []),
    gap(size * 0.35),
  ]);
  const purchases = plan.purchases.flatMap(({ count, what, specification }) => {
    const left = SIDE + Math.max(26, ...plan.purchases.map((one) => textWidth(one.count, size, true) + 4));
    // A long specification lists several choices, so it is printed only with its step.
    const brief = specification && specification.length < 60 ? `, ${specification}` : '';
    return [...paragraph(what + brief, left, RIGHT, small, { text: count, x: SIDE }), gap(1.5)];
  });
  const section = (title: string, pieces: Piece[]): Piece[] =>
    pieces.length ? [heading(title, LEFT, RIGHT, size), ...pieces] : [];
  return [
    ...plan.items.flatMap((item) => wide(item, { size, bold: true })),
    ...wide(plan.method, { size: size + 2, bold: true }),
    ...section(
      'Settle this first',
      plan.doubts.flatMap(({ message }) => wide(message, { size, bold: true })),
    ),
    ...section(
      'The award says, and this outranks the codes',
      plan.words.flatMap(({ page, lines }) => [
        ...wide(joined([`"${lines.join(' ')}"`, page && `(page ${page})`]), small),
        gap(2),
      ]),
    ),
    sideBySide(
      [
        heading('Steps', LEFT, MIDDLE, size),
        ...steps,
        ...plan.notes.flatMap((note) => [...paragraph(note, LEFT, MIDDLE, small), gap(2)]),
      ],
      [
        heading('What goes in what', SIDE, RIGHT, size),
        gap(2),
        ...nesting(plan.layers, SIDE, RIGHT, size),
        heading('What to buy', SIDE, RIGHT, size),
        ...purchases,
      ],
    ),
    ...section(
      'The award also demands',
      plan.demands.flatMap((demand) => wide(demand, small)),
    ),
  ];
}

function sheetPages(plan: PackPlan, order: string): PageSource[] {
  const size = SIZES.find((one) => heightOf(piecesOf(plan, one)) <= BOTTOM - TOP) ?? Math.min(...SIZES);
  return pagesOf(piecesOf(plan, size), BOTTOM - TOP).map((pieces, i) => () => ({
    ...LETTER,
    marks: [
      textLine(i ? 'Pack sheet, continued' : 'Pack sheet', LEFT, 48, { size: 16, bold: true }),
      textLine(order, LEFT, 48, { size: 11, bold: true, align: 'right' }, RIGHT - LEFT),
      horizontalRule(LEFT, RIGHT, 54, 1),
      ...stacked(pieces, TOP),
      horizontalRule(LEFT, RIGHT, BOTTOM + 4),
      textLine(GOVERNS, LEFT, BOTTOM + 14, { size: 7.5 }),
    ],
  }));
}

export function packSheet(shipment: ContractDocument): Drawing {
  const order = joined([shipment.contract, shipment.order], ' / ').slice(0, 45);
  return {
    title: `Pack sheet ${shipment.reference}`,
    pages: packPlansOf(shipment).flatMap((plan) => sheetPages(plan, order)),
  };
}
