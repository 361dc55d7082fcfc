import { between, frame, type Box, type Drawing, type Page } from '../../drawing/page';
import { textLine } from '../../drawing/text';
import type { ContractDocument } from '../../model/document/record';
import { loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';
import { linesTotal } from '../../model/shipping/shipment';
import { formatMoney, roundedUp, sum } from '../../model/values/decimal';
import { SMALL_PRINT, Sheet } from '../sheet';
import { capacityOf, drawColumns, paginate, rowMarks } from '../table';
import { drawFooter, drawHeader, formDate } from './blocks';
import { COLUMNS, bodyGroups } from './body';

/** The container summary as typed; without one, the packing's pallets and loose boxes. */
function recapOf(shipment: ContractDocument): ContractDocument['recap'] {
  if (shipment.recap.length) return shipment.recap;
  return Object.entries({ pallet: 'PLT', exterior: 'BOX' }).flatMap(([level, type]) => {
    const pieces = piecesOf(shipment).filter((piece) => piece.level === level);
    const lines = new Set(pieces.flatMap(loadsIn).map(({ line }) => line));
    const [first] = lines;
    const total = (key: keyof Pick<Container, 'weight' | 'cube'>): string =>
      pieces.every((piece) => piece[key]) ? roundedUp(sum(pieces.map((piece) => piece[key]))) : '';
    if (!first) return [];
    const isOneLine = lines.size === 1;
    return {
      containers: String(pieces.length),
      type: (isOneLine && level === 'exterior' && first.containerType) || type,
      description: isOneLine ? first.noun : 'ITEMS AS LISTED',
      weight: total('weight'),
      cube: total('cube'),
    };
  });
}

const TITLE = 'REQUISITION AND INVOICE/SHIPPING DOCUMENT';
const SEE_BODY = 'See column (b)';
const FIRST_BODY = between(20, 284, 772, 454);
const LATER_BODY = between(20, 110, 772, 552);

function tally(sheet: Sheet, first: number, y: number): void {
  for (let i = 0; i < 50; i++)
    sheet.add(textLine(String(first + i), 160 + i * 12.25, y, { ...SMALL_PRINT, align: 'center' }, 12));
}

function outline(title: string, edition: string, body: Box): Sheet {
  const sheet = new Sheet(SEE_BODY);
  sheet.add(
    textLine('SHIPPING CONTAINER TALLY', 20, 30, { size: 7, bold: true }),
    ...frame(between(20, 34, 772, 576), 1.5),
  );
  sheet.add(
    textLine(edition, 20, 587, { size: 10, bold: true }),
    textLine('PREVIOUS EDITION IS OBSOLETE.', 20, 596, { size: 7, align: 'center' }, 752),
  );
  tally(sheet, 1, 30);
  tally(sheet, 51, 586);
  sheet.heading(title, between(110, 34, 682, 60), { size: 12, bold: true });
  sheet.heading('OMB No. 0704-0246', between(682, 34, 772, 60), { size: 7 });
  drawColumns(sheet, COLUMNS, body.y - 26, body);
  return sheet;
}

function continuationSheet(shipment: ContractDocument): Sheet {
  const sheet = outline(`${TITLE} (Continuation Sheet)`, 'DD FORM 1149C, JAN 2016', LATER_BODY);
  sheet.block(between(125, 60, 380, 84), '6. REQUISITION NUMBER', shipment.requisition);
  sheet.block(between(380, 60, 620, 84), '11a. VOUCHER NUMBER & DATE (YYYYMMDD)', shipment.voucherNumber);
  sheet.block(between(620, 60, 772, 84), 'b.', formDate(shipment.voucherDate));
  return sheet;
}

/** DD Form 1149 and its 1149C sheets. */
export function dd1149(shipment: ContractDocument): Drawing {
  const first = outline(TITLE, 'DD FORM 1149, JAN 2016', FIRST_BODY);
  const later = continuationSheet(shipment);
  drawHeader(first, shipment);
  drawFooter(first, shipment, recapOf(shipment));
  first.block(
    between(690, 476 + 100 / 3, 772, 476 + 200 / 3),
    'GRAND TOTAL',
    formatMoney(linesTotal(shipment.lines)),
    { align: 'right', bold: true },
  );
  const bodies = paginate(
    bodyGroups(shipment, first.overflows),
    capacityOf(FIRST_BODY),
    capacityOf(LATER_BODY),
  );

  const pages = bodies.map(({ rows, owners }, i) => (): Page => {
    const own = new Sheet(SEE_BODY);
    const left = i ? 20 : 430;
    own.block(between(left, 60, left + 45, 84), 'SHEET NO.', String(i + 1), { align: 'center' });
    own.block(between(left + 45, 60, left + 105, 84), 'NO. OF SHEETS', String(bodies.length), {
      align: 'center',
    });
    own.block(
      i ? between(690, 552, 772, 576) : between(690, 476, 772, 476 + 100 / 3),
      'SHEET TOTAL',
      formatMoney(linesTotal(owners)),
      { align: 'right' },
    );
    return {
      width: 792,
      height: 612,
      marks: [...(i ? later : first).marks, ...own.marks, ...rowMarks(rows, (i ? LATER_BODY : FIRST_BODY).y)],
    };
  });
  return { title: `DD 1149 ${shipment.reference}`, pages };
}
