import { GEOMETRY, boundsOf, pdf417, placed } from '../drawing/bar-codes';
import { CAP_HEIGHT, textWidth } from '../drawing/font';
import { DoesNotFit, INCH, between, frame, inset, moved, type Box, type Mark } from '../drawing/page';
import { CODE39_QUIET, readableCode39 } from '../drawing/figures';
import { blockHeight, fittedBlock, textLine, wrapped } from '../drawing/text';
import { dayFirstDate } from '../model/values/dates';
import { shipperOf } from '../model/shipping/shipment';
import { joined } from '../model/values/text';
import type { Label } from './label';
import type { ShippingData } from './shipping-data';
import type { Stock } from './stocks';

const LEFT = 4;
const RIGHT = 284;
const SIDE = 212;
const TITLE = { size: 6 };
const TITLE_ROOM = 9;
const ADDRESS_SIZES = [11, 10, 9, 8];
const LEAST_VALUE = 7;
const BAR_INCHES = 0.5;
const BAR_ROW = 57;

function block(box: Box, title: string, values: string[] = [], size = 10): Mark[] {
  const text = values.some(Boolean)
    ? fittedBlock(values, inset(box, 2.5, TITLE_ROOM, 1), { size, bold: true }, LEAST_VALUE)
    : [];
  if (!text) throw new DoesNotFit(`its ${title} block cannot hold "${values.join(' ').slice(0, 40)}"`);
  return [...frame(box, 0.75), textLine(title, box.x + 2.5, box.y + 6.7, TITLE), ...text];
}

/** A Code 39 symbol in the middle of its block, clear of the block's rules. */
function barBlock(box: Box, title: string, data: string, dpi: number): Mark[] {
  const figure = data ? readableCode39(data, dpi, 9.5, BAR_INCHES) : undefined;
  if (figure && figure.width + 2 * CODE39_QUIET + 1 > box.width)
    throw new DoesNotFit(`"${data}" is too long for the bar code in its ${title} block`);
  return [
    ...block(box, title),
    ...(figure ? moved(figure.marks, box.x + (box.width - figure.width) / 2, box.y + TITLE_ROOM) : []),
  ];
}

/** The digit is 3/4 in high. */
function priorityBlock(box: Box, priority: string): Mark[] {
  const size = Math.ceil((0.75 * INCH) / CAP_HEIGHT);
  const squeeze = Math.min(1, (box.width - 8) / textWidth(priority || '1', size, true));
  const x = box.x + (box.width - textWidth(priority, size, true) * squeeze) / 2;
  return [
    ...block(box, 'PRIORITY'),
    ...(priority
      ? [{ ...textLine(priority, x, box.y + TITLE_ROOM + 55, { size, bold: true }), squeeze }]
      : []),
  ];
}

/** The blocks from the top down, with addresses at one size. Returns the marks, and where they end. */
function blocks(data: ShippingData, size: number, dpi: number): { marks: Mark[]; bottom: number } {
  const { document: shipment } = data;
  const from = [joined([shipperOf(shipment).code, data.from[0]], '  '), ...data.from.slice(1)];
  const shipTo = [
    joined([shipment.portOfEmbarkation, shipment.parties.shipTo.code], '  '),
    ...data.shipTo,
  ].filter(Boolean);
  const heightOf = (lines: string[], least: number): number => {
    const count = lines.flatMap((line) => wrapped(line, SIDE - LEFT - 5, { size, bold: true })).length;
    return Math.max(least, TITLE_ROOM + blockHeight(count, size) + 2);
  };

  const tcnTitle = data.tcnsInside.length > 1 ? `LEAD TCN: ${data.tcnsInside.length} TCNS INSIDE` : 'TCN';
  let y = 4;
  const row = (
    height: number,
    draw: (cell: (left: number, right: number, from?: number, to?: number) => Box) => Mark[][],
  ): Mark[] => {
    const top = y;
    y += height;
    return draw((left, right, start = 0, end = 1) =>
      between(left, top + height * start, right, top + height * end),
    ).flat();
  };
  const small: [string, string, number][] = [
    ['POD', shipment.portOfDebarkation, 40],
    ['PROJECT', data.project, 42],
    ['RDD', data.rdd, 62],
    ['WEIGHT', data.weight, 50],
    ['CUBE', data.cube, 44],
    ['CHARGES', '', 42],
  ];

  const marks = [
    ...row(BAR_ROW, (cell) => [barBlock(cell(LEFT, RIGHT), tcnTitle, data.tcn, dpi)]),
    ...row(heightOf(from, 46), (cell) => [
      block(cell(LEFT, SIDE), 'FROM', from, size),
      block(cell(SIDE, RIGHT, 0, 0.43), 'TAC / POSTAGE', [shipment.accountCode]),
      block(cell(SIDE, RIGHT, 0.43, 1), 'TYPE SERVICE', [shipment.serviceType], 8),
    ]),
    ...row(heightOf(shipTo, 68), (cell) => [
      block(cell(LEFT, SIDE), 'SHIP TO / POE', shipTo, size),
      priorityBlock(cell(SIDE, RIGHT), data.priority),
    ]),
    ...row(20, (cell) => {
      let left = LEFT;
      return small.map(([title, value, width]) => block(cell(left, (left += width)), title, [value]));
    }),
    ...row(heightOf(data.consignee, 40), (cell) => [
      block(cell(LEFT, SIDE), 'ULTIMATE CONSIGNEE / MARK FOR', data.consignee, size),
      block(cell(SIDE, RIGHT, 0, 0.5), 'DATE SHIPPED', [dayFirstDate(shipment.shipped)]),
      block(cell(SIDE, RIGHT, 0.5, 1), 'FMS CASE', [shipment.fmsCase]),
    ]),
    ...row(BAR_ROW, (cell) => [
      barBlock(cell(LEFT, 134), 'CONSIGNEE DODAAC', data.consigneeCode, dpi),
      barBlock(cell(134, 240), 'PIECE NUMBER', String(data.piece), dpi),
      block(cell(240, RIGHT), 'PIECES', [`${data.piece} OF ${data.pieces}`], 11),
    ]),
  ];
  return { marks, bottom: y };
}

/** The Military Shipping Label for generic cargo. */
export function shippingLabel(data: ShippingData): Label {
  const draw = ({ width, height }: Stock, dpi: number): Mark[] => {
    if (width < RIGHT + LEFT) throw new DoesNotFit('its blocks need a width of 4 in');
    const symbol = pdf417(data.encoded, width - 4, dpi);
    const bounds = boundsOf(symbol);
    const quiet = GEOMETRY.pdf417.quiet * INCH + 1;
    for (const size of ADDRESS_SIZES) {
      const { marks, bottom } = blocks(data, size, dpi);
      const spare = height - bottom - bounds.height;
      if (spare >= 2 * quiet)
        return [
          ...moved(marks, (width - RIGHT - LEFT) / 2, 0),
          placed(symbol, (width - bounds.width) / 2, bottom + Math.min(spare / 2, 8)),
        ];
    }
    throw new DoesNotFit('its addresses and bar codes need more room');
  };
  return {
    name: joined(
      [`Shipping label ${data.piece} of ${data.pieces}`, data.tcn !== data.document.tcn && data.tcn],
      ', ',
    ),
    fullness: data.encoded.length,
    draw,
  };
}
