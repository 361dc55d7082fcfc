// An invented modification on an SF 30, as text and as PDF.
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';

const LINES_IN_BLOCK_14 = 10;
const LINES_ON_A_SHEET = 55;

const CAPTIONS = [
  [40, 43, 'AMENDMENT OF SOLICITATION/MODIFICATION OF CONTRACT'],
  [400, 43, '1. CONTRACT ID CODE'],
  [30, 60, '2. AMENDMENT/MODIFICATION NO.'],
  [200, 60, '3. EFFECTIVE DATE'],
  [310, 60, '4. REQUISITION/PURCHASE REQ. NO.'],
  [470, 60, '5. PROJECT NO. (If applicable)'],
  [30, 86, '6. ISSUED BY'],
  [310, 86, '7. ADMINISTERED BY (If other than Item 6)'],
  [30, 150, '8. NAME AND ADDRESS OF CONTRACTOR'],
  [400, 150, '9A. AMENDMENT OF SOLICITATION NO.'],
  [400, 180, '9B. DATED (SEE ITEM 11)'],
  [400, 210, '10A. MODIFICATION OF CONTRACT/ORDER NO.'],
  [400, 245, '10B. DATED (SEE ITEM 13)'],
  [140, 280, '11. THIS ITEM ONLY APPLIES TO AMENDMENTS OF SOLICITATIONS'],
  [30, 370, '12. ACCOUNTING AND APPROPRIATION DATA (If required)'],
  [30, 535, '14. DESCRIPTION OF AMENDMENT/MODIFICATION (Organized by UCF section headings.)'],
  [30, 675, 'Except as provided herein, all terms and conditions of the document referenced stay in full'],
  [30, 683, 'force and effect.'],
  [30, 695, '15A. NAME AND TITLE OF SIGNER'],
  [310, 695, '16A. NAME AND TITLE OF CONTRACTING OFFICER'],
  [520, 730, '16C. DATE SIGNED'],
  [460, 770, 'STANDARD FORM 30'],
];

/** Page 1 as `[x, y, text]`, captions before values, and the continuation sheets as lines. */
function pagesOf({
  contract = 'SPE9Z1-27-V-0412',
  order = '',
  number = 'P00001',
  date = '2027 JAN 05',
  text = ['The delivery date of CLIN 0001 is changed to 2027 MAR 01.'],
} = {}) {
  const values = [
    [36, 72, number],
    [206, 72, date],
    [316, 72, '7019900412'],
    [36, 98, 'DLA INLAND'],
    [36, 222, 'HALYARD MARINE INC'],
    [36, 232, 'TOLEDO OH 43604-1180'],
    [406, 222, contract],
    [406, 232, order],
    [406, 257, '2026 NOV 02'],
    ...text.slice(0, LINES_IN_BLOCK_14).map((line, i) => [36, 550 + 11 * i, line]),
    [316, 707, 'ROBIN EXAMPLE'],
    [526, 742, '2027 JAN 08'],
  ];
  const rest = text.slice(LINES_IN_BLOCK_14);
  const count = Math.ceil(rest.length / LINES_ON_A_SHEET);
  const sheets = Array.from({ length: count }, (_, i) => [
    `CONTINUATION SHEET   REFERENCE NO. OF DOCUMENT BEING CONTINUED:   PAGE ${i + 2} OF ${count + 1} PAGES`,
    `${order || contract} / ${number}`,
    ...rest.slice(i * LINES_ON_A_SHEET, (i + 1) * LINES_ON_A_SHEET),
  ]);
  return { first: [...CAPTIONS, ...values.filter(([, , value]) => value)], sheets };
}

/** Row by row, or with `isInRows` off as Select All gives it: every caption, and then the values. */
export function modificationAsText(spec, { isInRows = true } = {}) {
  const { first, sheets } = pagesOf(spec);
  const rows = new Map();
  for (const [, y, text] of first.toSorted((a, b) => a[1] - b[1] || a[0] - b[0]))
    rows.set(y, [...(rows.get(y) ?? []), text]);
  const lines = isInRows ? [...rows.values()].map((row) => row.join('   ')) : first.map(([, , text]) => text);
  return [...lines, ...sheets.flat()].join('\n');
}

/** `spec` may give `contract`, `order`, `number`, `date` and `text`, whose lines after the tenth go on continuation sheets. */
export async function modificationAsPdf(spec) {
  const { first, sheets } = pagesOf(spec);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const font = await pdf.embedFont(StandardFonts.Helvetica);
  const page = pdf.addPage([612, 792]);
  for (const [x, y, text] of first) page.drawText(text, { x, y: 792 - y, size: 7, font });
  for (const sheet of sheets)
    pdf.addPage([612, 792]).drawText(sheet.join('\n'), { x: 36, y: 750, size: 8, lineHeight: 11, font });
  return pdf.save();
}
