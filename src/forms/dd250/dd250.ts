import { LETTER, between, frame, type Box, type Drawing, type Mark, type Page } from '../../drawing/page';
import { textLine } from '../../drawing/text';
import type { ContractDocument } from '../../model/document/record';
import type { Copy } from '../../model/job';
import { shippingTotals } from '../../model/shipping/packing/totals';
import { memoized, memoizedWhile } from '../../model/values/memo';
import { discountTerms } from '../description';
import { Sheet, type Overflow } from '../sheet';
import { capacityOf, drawColumns, paginate, rowMarks, type BodyPage, type FormRow } from '../table';
import { drawAssurance, drawParties, drawReferences, repeatedEntries } from './blocks';
import { COLUMNS, bodyGroups } from './body';
import { LEGENDS, legendHeight, stamp } from './stamps';

const TITLE = 'MATERIAL INSPECTION AND RECEIVING REPORT';
const SEE_BODY = 'See Block 16';

/** A sheet with all but its rows and its page number. */
interface Blank {
  sheet: Sheet;
  body: Box;
  pageBoxes: [Box, Box];
}

function finish(sheet: Sheet, edition: string, body: Box): void {
  drawColumns(sheet, COLUMNS, body.y - 26, body);
  sheet.add(...frame(between(22, 24, 590, 752), 1.5), textLine(edition, 22, 764, { size: 10, bold: true }));
  sheet.add(textLine('PREVIOUS EDITION IS OBSOLETE.', 22, 763, { size: 7, align: 'center' }, 568));
}

function firstSheet(shipment: ContractDocument, copy: Copy): Blank {
  const sheet = new Sheet(SEE_BODY);
  // The printed form's paperwork notice is left out. A legend takes its band, where it hides nothing.
  const top = 50 + Math.max(38, legendHeight(LEGENDS[copy])) + 18;
  const titleBottom = LEGENDS[copy].length ? 50 : top;
  const title = between(22, 24, 480, titleBottom);
  const approval = between(480, 24, 590, titleBottom);
  sheet.add(...frame(title), ...frame(approval), ...stamp(LEGENDS[copy], 59));
  sheet.heading(TITLE, title, { size: 13, bold: true });
  sheet.heading('Form Approved\nOMB No. 0704-0248', approval, { size: 7 });

  drawReferences(sheet, shipment, top);
  drawParties(sheet, shipment, top + 68);
  if (/[1-9][\d.]* ?%/.test(discountTerms(shipment)))
    sheet.add(...stamp([['DISCOUNT EXPEDITE', 0.5]], top + 153));
  drawAssurance(sheet, shipment, copy);

  const body = between(22, top + 292, 590, 535);
  finish(sheet, 'DD FORM 250, AUG 2000', body);
  return { sheet, body, pageBoxes: [between(420, top, 458, top + 34), between(458, top, 488, top + 34)] };
}

function continuationSheet(shipment: ContractDocument, copy: Copy): Blank {
  const sheet = new Sheet(SEE_BODY);
  const { contract, order, number, shipped, invoice } = repeatedEntries(shipment);
  sheet.heading(`${TITLE} - CONTINUATION SHEET`, between(22, 24, 510, 56), { size: 11, bold: true });
  sheet.block(between(22, 56, 102, 90), 'SHIPMENT NO.', number);
  sheet.block(between(102, 56, 182, 90), 'DATE SHIPPED', shipped);
  sheet.block(between(182, 56, 355, 90), 'PROC INSTRUMENT IDEN. (CONTRACT)', contract);
  sheet.block(between(355, 56, 460, 90), '(ORDER) NO.', order);
  sheet.block(between(460, 56, 590, 90), 'INVOICE NO.', invoice);
  const legend = LEGENDS[copy][0]?.[0];
  if (legend) sheet.add(textLine(legend, 22, 764, { size: 10, bold: true, align: 'right' }, 568));

  const body = between(22, 116, 590, 752);
  finish(sheet, 'DD FORM 250C, AUG 2000', body);
  return { sheet, body, pageBoxes: [between(510, 24, 550, 56), between(550, 24, 590, 56)] };
}

function pageNumber([page, of]: [Box, Box], index: number, count: number): Mark[] {
  const sheet = new Sheet('');
  sheet.block(page, index ? 'PAGE' : '7. PAGE', index < count ? String(index + 1) : '', { align: 'center' });
  sheet.block(of, 'OF', index < count ? String(count) : '', { align: 'center' });
  return sheet.marks;
}

const textOf = memoized(({ sheet }: Blank) => JSON.stringify(sheet.marks));

/** A page stays the same object while its sheet, number and rows do, so its fingerprint is taken once. */
const pageOf = memoizedWhile(
  (_firstRow: FormRow, rows: FormRow[], blank: Blank, index: number, count: number): Page => ({
    ...LETTER,
    marks: [
      ...blank.sheet.marks,
      ...pageNumber(blank.pageBoxes, index, count),
      ...rowMarks(rows, blank.body.y),
    ],
  }),
  (_, rows, blank, index, count) => [textOf(blank), index, count, ...rows.map((row) => row.length && row)],
);

/** DD Form 250 and its 250C sheets, filled by DFARS Appendix F, Part 4. */
export function dd250(shipment: ContractDocument, copy: Copy): Drawing {
  const first = firstSheet(shipment, copy);
  const later = continuationSheet(shipment, copy);
  const { overflows } = first.sheet;
  const { weight, containers } = shippingTotals(shipment);
  const totalled = { ...shipment, weight, containers };
  const pagesOf = (some: Overflow[]): BodyPage[] =>
    paginate(bodyGroups(totalled, some), capacityOf(first.body), capacityOf(later.body));
  const bodies = pagesOf(overflows);
  // A sheet that only continues block 23 is not numbered (F-401(a)(6)).
  const reported = overflows.filter(({ name }) => !name.startsWith('Block 23'));
  const numbered = reported.length < overflows.length ? pagesOf(reported).length : bodies.length;
  const pages = bodies.map(
    ({ rows }, i) =>
      (): Page =>
        pageOf(rows[0] ?? [], rows, i ? later : first, i, numbered),
  );
  return { title: `DD 250 ${shipment.reference}`, pages };
}
