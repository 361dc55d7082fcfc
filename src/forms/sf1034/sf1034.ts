import {
  LETTER,
  between,
  frame,
  horizontalRule,
  verticalRule,
  type Box,
  type Drawing,
  type Page,
} from '../../drawing/page';
import { textLine } from '../../drawing/text';
import { usDate } from '../../model/values/dates';
import { formatMoney } from '../../model/values/decimal';
import type { ContractDocument } from '../../model/document/record';
import { dashedNumber } from '../../model/identifiers/contract';
import { addressLines, linesTotal } from '../../model/shipping/shipment';
import { captioned, joined, linesOf } from '../../model/values/text';
import { codeAndAddress, discountTerms } from '../description';
import { SMALL_PRINT, Sheet } from '../sheet';
import { capacityOf, drawColumns, paginate, rowMarks } from '../table';
import { SHORT_COLUMNS, TALL_COLUMNS, bodyGroups } from './body';
import { drawGovernmentBlocks } from './government-blocks';

const TITLE = 'PUBLIC VOUCHER FOR PURCHASES AND\nSERVICES OTHER THAN PERSONAL';
const DEPARTMENT = 'U.S. DEPARTMENT, BUREAU, OR ESTABLISHMENT';
const SEE_BODY = 'See Articles';
const LEFT = 47.5;
const RIGHT = 560;
const SIDE = 457.2;
const FIRST_BODY = between(LEFT, 299.5, RIGHT, 427);
const LATER_BODY = between(LEFT, 162, RIGHT, 748);

const block = (sheet: Sheet, box: Box, caption: string, value: string | string[] = ''): Box =>
  sheet.block(box, caption, value, { size: 8.5 }, SMALL_PRINT);

const voucherNumber = ({ voucherNumber: number, finalInvoice }: ContractDocument): string =>
  joined([number, finalInvoice === 'Y' && 'FINAL']);
const contractNumber = ({ contract, order }: ContractDocument): string =>
  joined([contract, order].map(dashedNumber), ' / ');

/** The contracting office where its address is given, and otherwise the one that administers. */
const department = ({ parties: { issuedBy, admin } }: ContractDocument): string[] =>
  codeAndAddress(issuedBy.name ? issuedBy : admin);

function outline(edition: string, headBottom: number, body: Box, bottom: number): Sheet {
  const sheet = new Sheet(SEE_BODY);
  sheet.add(...frame(between(LEFT, 43.8, RIGHT, bottom), 0.75));
  block(sheet, between(LEFT, 43.8, 149.2, headBottom), edition);
  sheet.heading(TITLE, between(149.2, 43.8, SIDE, 81.2), { size: 11, bold: true });

  const top = body.y - 23.5;
  const middle = body.y - 11.1;
  drawColumns(sheet, TALL_COLUMNS, top, body, { size: 5.7 });
  drawColumns(sheet, SHORT_COLUMNS, middle, body, SMALL_PRINT);
  for (const [caption, left, right] of [
    ['UNIT PRICE', 385.9, 465.5],
    ['AMOUNT', 465.5, RIGHT],
  ] as const) {
    sheet.add(...frame(between(left, top, right, middle)));
    sheet.heading(caption, between(left, top, right, middle), SMALL_PRINT);
  }
  return sheet;
}

function drawPayee(sheet: Sheet, document: ContractDocument): void {
  const { prime, issuedBy, payOffice, lpo, shipTo } = document.parties;
  sheet.heading("PAYEE'S\nNAME\nAND\nADDRESS", between(60, 163.9, 120, 233.2), { size: 8, bold: true });
  for (const [x, dx] of [
    [126.5, 16],
    [402, -16],
  ] as const) {
    for (const [y, dy] of [
      [163.9, 16],
      [233.2, -15.3],
    ] as const) {
      sheet.add(
        horizontalRule(Math.min(x, x + dx), Math.max(x, x + dx), y),
        verticalRule(x, Math.min(y, y + dy), Math.max(y, y + dy)),
      );
    }
  }
  sheet.entry([...addressLines(prime), captioned('CAGE', prime.code)], between(134, 169, 396, 231), {
    name: 'Payee',
  });
  // The form has no block for WAWF's routing codes; M12 puts them in this spare space.
  const codes = {
    'Issued by': issuedBy.code,
    'Pay office': joined([payOffice.code, linesOf(payOffice.name)[0]]),
    Auditor: document.auditOffice,
    LPO: lpo.code,
    'Service site': shipTo.code,
  };
  sheet.entry(
    joined(
      Object.entries(codes).map(([caption, code]) => captioned(caption, code)),
      ';  ',
    ),
    between(51, 237, 454, 252),
    { name: 'Routing', size: 7 },
  );
}

function firstSheet(document: ContractDocument): Sheet {
  const sheet = outline(
    'Standard Form 1034\nRevised October 1987\nDepartment of the Treasury\n1 TFM 4-2000',
    81.2,
    FIRST_BODY,
    693.8,
  );
  block(sheet, between(LEFT, 81.2, 289.8, 149.6), `${DEPARTMENT} AND LOCATION`, department(document));
  block(sheet, between(289.8, 81.2, SIDE, 104), 'DATE VOUCHER PREPARED', usDate(document.voucherDate));
  block(
    sheet,
    between(289.8, 104, SIDE, 126.9),
    'CONTRACT NUMBER AND DATE',
    joined([dashedNumber(document.contract), usDate(document.orderDate)], '   '),
  );
  block(
    sheet,
    between(289.8, 126.9, SIDE, 149.6),
    'REQUISITION NUMBER AND DATE',
    joined([document.requisition, usDate(document.requisitionDate)], '   '),
  );

  const side: [string, number, string?][] = [
    ['VOUCHER NUMBER', 81.2, voucherNumber(document)],
    ['SCHEDULE NUMBER', 104],
    ['PAID BY', 184.8],
    ['DATE INVOICE RECEIVED', 207.6],
    ['DISCOUNT TERMS', 230.4, discountTerms(document)],
    ["PAYEE'S ACCOUNT NUMBER", 253.2, document.payeeAccount],
    ['GOVERNMENT B/L NUMBER', 276, document.billOfLading],
  ];
  side.forEach(([caption, bottom, value], i) =>
    block(sheet, between(SIDE, side[i - 1]?.[1] ?? 43.8, RIGHT, bottom), caption, value),
  );
  drawPayee(sheet, document);

  sheet.add(horizontalRule(LEFT, SIDE, 253.2));
  const { shipFrom, shipTo } = document.parties;
  const place = ({ city, state }: typeof shipTo): string => joined([city, state], ', ');
  for (const [caption, left, right, value] of [
    ['SHIPPED FROM', 50, 224, place(shipFrom)],
    ['TO', 228, 374, place(shipTo)],
    ['WEIGHT', 378, 454, document.weight],
  ] as const) {
    sheet.entry(value, sheet.print(caption, between(left, 255.7, right, 275), SMALL_PRINT), {
      name: caption,
      size: 8.5,
    });
  }

  sheet.add(
    textLine('(Use continuation sheet(s) if necessary)', 50, 433.5, { size: 5.7 }),
    textLine('(Payee must NOT use the space below)', 178, 437, { size: 8.5, bold: true }),
  );
  sheet.add(
    textLine('TOTAL', 385.9, 437.5, { size: 10, bold: true, align: 'right' }, 75),
    ...frame(between(465.5, 427, RIGHT, 441.2)),
    horizontalRule(LEFT, RIGHT, 441.2),
  );
  const total = joined([
    formatMoney(linesTotal(document.lines)),
    document.currency !== 'USD' && document.currency,
  ]);
  sheet.entry(total, between(468, 431, 557, 441), { name: 'Total', align: 'right', bold: true });
  drawGovernmentBlocks(sheet);
  return sheet;
}

function continuationSheet(document: ContractDocument): Sheet {
  const sheet = outline('Standard Form 1035\nSeptember 1973\n4 Treasury FRM 2000', 112.5, LATER_BODY, 748);
  sheet.heading('CONTINUATION SHEET', between(149.2, 81.2, SIDE, 104), { size: 9, bold: true });
  block(sheet, between(SIDE, 43.8, RIGHT, 66.7), 'VOUCHER NO.', voucherNumber(document));
  block(sheet, between(SIDE, 66.7, RIGHT, 89.6), 'SCHEDULE NO.');
  block(
    sheet,
    between(LEFT, 112.5, 356.4, 138.5),
    DEPARTMENT,
    joined(department(document).slice(0, 2), '  '),
  );
  block(sheet, between(356.4, 112.5, RIGHT, 138.5), 'CONTRACT AND ORDER NO.', contractNumber(document));
  return sheet;
}

/** Standard Form 1034 and its 1035 sheets. */
export function sf1034(document: ContractDocument): Drawing {
  const first = firstSheet(document);
  const later = continuationSheet(document);
  const bodies = paginate(
    bodyGroups(document, first.overflows),
    capacityOf(FIRST_BODY),
    capacityOf(LATER_BODY),
  );
  const pages = bodies.map(({ rows }, i) => (): Page => {
    const own = new Sheet('');
    if (i) block(own, between(SIDE, 89.6, RIGHT, 112.5), 'SHEET NO.', `${i + 1} of ${bodies.length}`);
    else if (bodies.length > 1)
      own.add(
        textLine(
          'Continued on SF 1035. The total is of all sheets.',
          LEFT,
          702,
          { size: 7.5, align: 'right' },
          RIGHT - LEFT,
        ),
      );
    return {
      ...LETTER,
      marks: [...(i ? later : first).marks, ...own.marks, ...rowMarks(rows, (i ? LATER_BODY : FIRST_BODY).y)],
    };
  });
  return { title: `SF 1034 ${document.reference}`, pages };
}
