import { boundsOf, code39Size, isCode39, pdf417, placed } from '../../drawing/bar-codes';
import { CODE39_QUIET, readableCode39 } from '../../drawing/figures';
import type { ListedItem } from '../../drawing/item-list';
import {
  DoesNotFit,
  between,
  frame,
  horizontalRule,
  inset,
  moved,
  verticalRule,
  type Box,
  type Mark,
} from '../../drawing/page';
import { julianDate } from '../../model/values/dates';
import { roundedUp, sum } from '../../model/values/decimal';
import type { Line, ContractDocument } from '../../model/document/record';
import { dashedNumber } from '../../model/identifiers/contract';
import { nsnDigits } from '../../model/identifiers/nsn';
import { stockNumberOf, type Milstrip } from '../../model/shipping/milstrip';
import type { Container } from '../../model/shipping/packing/containers';
import { addressLines, fullShipmentNumber, lineAmount, shipperOf } from '../../model/shipping/shipment';
import { tcnOf } from '../../model/shipping/tcns';
import { captioned, joined, linesOf } from '../../model/values/text';
import { money, noteLines } from '../description';
import { Sheet } from '../sheet';
import { BOTTOM, LEFT, RIGHT, TOP, drawStrip, fillStrip } from './strip';
import { FORM_DPI, releaseMessage, supplyCode } from './symbols';

/** One line's issue: its record, its serialized items, and the boxes that hold it alone. */
export interface Release {
  line: Line;
  values: Milstrip;
  items: ListedItem[];
  boxes: Container[];
}

const PRINT = { size: 4.9 };

function drawOutline(sheet: Sheet): void {
  sheet.add(
    ...frame(between(LEFT, TOP, RIGHT, BOTTOM), 1.5),
    ...[170.4, 244.6, 302].map((y) => horizontalRule(LEFT, 57.6, y)),
  );
  drawStrip(sheet);
  sheet.upward(
    'DD FORM 1348-1A, JUL 91 (EG)   ISSUE RELEASE/RECEIPT DOCUMENT',
    between(20, 112, 28, BOTTOM),
    { size: 8, bold: true },
  );
  sheet.upward('PREVIOUS EDITION MAY BE USED', between(589, TOP, 597, 122), { size: 6 });
  sheet.upward('24. DOCUMENT NUMBER\n& SUFFIX (30-44)', between(32, 92.4, 60, 170.4), { size: 6 });
  sheet.upward('25. NATIONAL\nSTOCK NO. &\nADD (8-22)', between(32, 170.4, 60, 244.6), { size: 6 });
  sheet.upward(
    '26. RIC (4-6)\nUI (23-24)\nQTY (25-29)\nCON CODE (71)\nDIST (55-56)\nUP (74-80)',
    between(32, 244.6, 78, 302),
    { size: 6 },
  );
  sheet.upward('27. ADDITIONAL DATA', between(32, 302, 58, BOTTOM), { size: 6 });
}

/** Blocks 1 to 23. The receiver completes 10, 22 and 23. */
function drawBlocks(sheet: Sheet, { line, boxes }: Release, shipment: ContractDocument): void {
  const [dollars = '', cents = ''] = lineAmount(line)?.toFixed(2).split('.') ?? [];
  sheet.entry(dollars, between(412, 76, 451, 91), { name: 'Block 1, dollars', align: 'right', size: 8 });
  sheet.entry(cents, between(454, 76, 469, 91), { name: 'Block 1, cents', align: 'center', size: 8 });

  const row = (top: number, bottom: number, left: number, cells: [string, number, string?][]): void =>
    cells.forEach(([caption, right, value], i) =>
      sheet.block(between(cells[i - 1]?.[1] ?? left, top, right, bottom), caption, value, { size: 8 }, PRINT),
    );
  const total = (key: 'weight' | 'cube'): string =>
    boxes.length && boxes.every((box) => box[key]) ? roundedUp(sum(boxes.map((box) => box[key]))) : '';

  row(TOP, 68.4, 470.4, [
    ['2. SHIP FROM', 528, shipperOf(shipment).code],
    ['3. SHIP TO', RIGHT, shipment.parties.shipTo.code],
  ]);
  row(68.4, 92.4, 470.4, [['4. MARK FOR', RIGHT, shipment.markForBlock || shipment.parties.markFor.code]]);
  row(92.4, 116.4, 360, [
    ['5. DOC DATE', 396, julianDate(shipment.shipped)],
    ['6. NMFC', 447.6, line.freightClass],
    ['7. FRT RATE', 500.4, line.freightRate],
    ['8. TYPE CARGO', 559.2, line.cargoType],
    ['9. PS', RIGHT, line.security],
  ]);
  row(116.4, 140.4, 360, [
    ["10. QTY. REC'D", 405.6],
    ['11.UP', 424.8, line.unitPack],
    ['12. UNIT WEIGHT', 489.6, line.unitWeight],
    ['13. UNIT CUBE', 535.2, line.unitCube],
    ['14. UFC', 566.4, line.railClass],
    ['15. SL', RIGHT, line.shelfCode],
  ]);
  row(140.4, 164.4, 360, [['16. FREIGHT CLASSIFICATION NOMENCLATURE', RIGHT, line.freightName]]);
  row(164.4, 188.4, 360, [['17. ITEM NOMENCLATURE', RIGHT, line.noun]]);
  row(188.4, 212.4, 360, [
    ['18. TY CONT', 396, line.containerType],
    ['19. NO CONT', 451.2, String(boxes.length || '')],
    ['20. TOTAL WEIGHT', 524.4, total('weight')],
    ['21. TOTAL CUBE', RIGHT, total('cube')],
  ]);
  row(212.4, 236.4, 360, [['22. RECEIVED BY', RIGHT]]);
  sheet.print('23. DATE RECEIVED', between(526.9, 214.9, RIGHT, 236.4), PRINT);
  sheet.add(...[0, 6, 12, 18].map((offset) => verticalRule(524.4, 214 + offset, 217 + offset)));
}

/** A Code 39 symbol where the value can be one, and otherwise the value as text. */
function drawBars(sheet: Sheet, value: string, box: Box, name: string): void {
  const fits = isCode39(value) && code39Size(value, FORM_DPI).width + 2 * CODE39_QUIET <= box.width;
  if (fits) sheet.add(...moved(readableCode39(value, FORM_DPI, 9, 0.4).marks, box.x + CODE39_QUIET, box.y));
  else sheet.entry(value, inset(box, CODE39_QUIET, 0), { name, size: 11 });
}

function remarksOf({ line, items }: Release, shipment: ContractDocument): string[] {
  const [only, other] = items;
  const price = /\.\d{3}/.test(line.unitPrice) ? money(line.unitPrice) : '';
  const entries = [
    joined(
      [captioned('P/N', line.partNumber), captioned('LOT', line.lot), captioned('EXACT UNIT PRICE', price)],
      '   ',
    ),
    joined(
      [
        captioned('CONTRACT', joined([shipment.contract, shipment.order].map(dashedNumber))),
        captioned('CLIN', line.clin),
        captioned('SHIPMENT', fullShipmentNumber(shipment)),
      ],
      '   ',
    ),
    captioned('TCN', tcnOf(line, shipment)),
    other
      ? `${items.length} SERIALIZED ITEMS: SEE CONTINUATION PAGE`
      : joined([captioned('S/N', only?.serial), captioned('UII', only?.uii)], '   '),
    captioned(
      'MARK FOR:',
      joined([...addressLines(shipment.parties.markFor), ...linesOf(shipment.markForInstructions)]),
    ),
  ];
  return [...entries.filter(Boolean), ...noteLines(line, shipment), ...linesOf(shipment.comments)];
}

/** One form in the top half of a page, without its PDF417. What block 27 cannot hold is in the sheet's overflows. */
export function releaseSheet(release: Release, shipment: ContractDocument): Sheet {
  const { line, values } = release;
  const sheet = new Sheet('See continuation page');
  drawOutline(sheet);
  const unplaced = fillStrip(sheet, values);
  drawBlocks(sheet, release, shipment);

  drawBars(sheet, values.document, between(60, 108, 359, 168), 'Block 24');
  drawBars(sheet, stockNumberOf(line, shipment), between(60, 176, 359, 228), 'Block 25');
  sheet.entry(nsnDigits(line.nsn) && `NSN ${line.nsn}`, between(78.5, 229, 359, 240), {
    name: 'Block 25',
    size: 8,
  });
  drawBars(sheet, supplyCode(values), between(74, 248, 366, 300), 'Block 26');
  const shipTo = addressLines(shipment.parties.shipTo);
  sheet.entry(shipTo.length ? ['SHIP TO:', ...shipTo] : [], between(372, 241, 584, 300), {
    name: 'Ship to',
    size: 8,
  });
  sheet.entry([...unplaced, ...remarksOf(release, shipment)], between(58, 305, 314, 390), {
    name: 'Block 27',
    size: 8,
  });
  return sheet;
}

export function releaseSymbol({ line, values, items }: Release, shipment: ContractDocument): Mark {
  const symbol = pdf417(
    releaseMessage(line, shipment, values, items.length === 1 ? items[0] : undefined),
    270,
    FORM_DPI,
  );
  const { height } = boundsOf(symbol);
  if (height > 84)
    throw new DoesNotFit(
      `The PDF417 of line ${line.clin} is too tall for block 27. Shorten the line's longest values.`,
    );
  return placed(symbol, 319, 388 - height);
}
