// Invented awards in DLA's layouts, as text and as PDF.
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';

export const EAST = ['W99EA1', 'EASTERN DEPOT', '40 QUARRY ROAD DOOR 6', 'CARLISLE PA 17013-5002', 'US'];
export const WEST = ['W99WE2', 'WESTERN DEPOT', '900 LEVEE ROAD', 'STOCKTON CA 95206-5000', 'US'];

const HEAD = {
  contract: 'SPE9Z1-27-V-0412',
  order: '',
  date: '2026 NOV 02',
  issuer: ['SPE9Z1', 'DLA INLAND', 'VALVE SUPPLY CHAIN', 'PO BOX 410', 'COLUMBUS OH 43218-0410', 'USA'],
  admin: ['S9902A', 'CONTRACT OFFICE LAKES', '1 HARBOR SQ', 'CLEVELAND OH 44114', 'USA'],
  prime: ['7QK55', 'HALYARD MARINE INC', '27 CANAL ST', 'TOLEDO OH 43604-1180', 'USA'],
  pay: ['SL4701', 'PAY OFFICE NORTH', 'PO BOX 200', 'COLUMBUS OH 43218-0200', 'USA'],
  terms: 'Net 30 days',
};

export const VALVE = {
  clin: '0001',
  nsn: '4820019003317',
  noun: 'VALVE,CHECK',
  description: ['RP001: DLA PACKAGING REQUIREMENTS FOR PROCUREMENT', 'LAKESIDE FLUID CO 3ZZ18 P/N CV-220-4'],
  quantity: 6,
  unit: 'EA',
  price: 212.5,
  over: 0,
  inspection: 'DESTINATION',
  packaging: [
    'PKGING DATA - MIL-STD-2073-1E',
    'QUP:002 PRES MTHD:31 CLNG/DRY:1 PRESV MAT:00',
    'INTRMDTE CONT:ED INTRMDTE CONT QTY:AAA',
    'MARKING SHALL BE IN ACCORDANCE WITH MIL-STD-129.',
    'SPECIAL MARKING CODE:00 -00 No special marking',
  ],
  parcel: EAST,
  freight: EAST,
  after: [],
};

const money = (amount) =>
  amount.toLocaleString('en-US', { minimumFractionDigits: 2, maximumFractionDigits: 2 });
const dashed = (nsn) => nsn.replace(/^(\d{4})(\d\d)(\d{3})(\d{4})$/, '$1-$2-$3-$4');
const amountOf = ({ quantity, price }) => (quantity * price).toFixed(2);

const points = ({ over, inspection }) => [
  `QTY VARIANCE: PLUS ${over}% MINUS 0%`,
  `INSPECTION POINT: ${inspection}`,
  `ACCEPTANCE POINT: ${inspection}`,
];
const prep = ({ packaging }) => (packaging.length ? ['PREP FOR DELIVERY:', ...packaging] : []);
const places = ({ parcel, freight, after, parcelCaption = 'PARCEL POST ADDRESS:' }) => [
  ...(parcel ? [parcelCaption, ...parcel, 'FOR TRANSPORTATION SEE DLAD PROC NOTE C19.'] : []),
  ...(freight ? ['FREIGHT SHIPPING ADDRESS:', ...freight] : []),
  ...after,
  '* * * * * * * * * * * * * * * *',
];

const automatedRow = (line, isPriced) => [
  'CLIN  PR          PRLI  UI   QUANTITY    UNIT PRICE   CURRENCY  TOTAL PRICE  .',
  `${line.clin}  7019900412  0001  ${line.unit}   ${line.quantity.toFixed(3)}${isPriced ? `   ${line.price.toFixed(5)}   USD   ${amountOf(line)}` : ''}`,
  `NSN/MATERIAL:${line.nsn}`,
];

const LAYOUTS = {
  automated: (line) => [
    ...['PR: 7019900412', 'SUPPLIES/SERVICES:', line.nsn, line.noun, ...line.description],
    ...[...automatedRow(line, true), ...points(line), ...prep(line)],
    ...['DELIVER FOB: ORIGIN  DELIVER BY: 2027 FEB 01', 'FOB PAYMENT METHOD: GOVERNMENT', ...places(line)],
  ],
  manual: (line) => [
    ...(line.noun
      ? [`SUPPLIES/SERVICES: ${dashed(line.nsn)}`, 'ITEM DESCRIPTION:', line.noun, ...line.description]
      : []),
    'ITEM NO.  SUPPLIES/SERVICES  QUANTITY  UNIT  UNIT PRICE  AMOUNT  .',
    `${line.clin}  ${dashed(line.nsn)}  ${line.quantity.toFixed(3)}  ${line.unit}  $ ${money(line.price)}  $ ${money(line.quantity * line.price)}`,
    ...[
      ...points(line),
      'FOB: ORIGIN  DELIVERY DATE: 2027 FEB 01',
      ...prep(line),
      ...places(line).slice(0, -1),
    ],
    ...['GOVT USE', 'ITEM  PR  PRLI', `${line.clin}  7019900412  0001  N/A  N/A  N/A  01/05/2027`],
  ],
  order: (line) => [
    ...['SUPPLIES/SERVICES:', line.nsn, 'MFR. CAGE: 3ZZ18 P/N: CV-220-4', line.noun],
    ...['CLIN  BASIC  QUANTITY  UI  UNIT PRICE  DOLLAR VALUE  DELIVERY', 'REF  DATE', 'CLIN'],
    `${line.clin}  0147  ${line.quantity.toFixed(3)}  ${line.unit}  ${line.price.toFixed(4)}  ${amountOf(line)}  2027 FEB 01  .`,
    ...[...points(line), ...prep(line), 'DELIVER FOB: ORIGIN', ...places(line)],
  ],
  rfq: (line) => [
    ...['PR: 7019900412', `NSN/MATERIAL:${line.nsn}`, 'ITEM DESCRIPTION', line.noun, ...line.description],
    ...[...automatedRow(line, false), 'DELIVERY (IN DAYS):0090', 'DELIVER FOB: ORIGIN'],
    ...[...points(line), ...prep(line), ...places(line)],
  ],
};
export const LAYOUT_NAMES = Object.keys(LAYOUTS);

const CONTINUED = {
  automated: 'CLIN: 0001 PR: 7019900412 PRLI: 0001 CONT’D',
  manual: "SUPPLY/SERVICE: 4820-01-900-3317 CONT'D",
  rfq: 'PR: 7019900412 PRLI: 0001 CONT’D',
};

const CLAUSES = ['SECTION I - CONTRACT CLAUSES', '(2) Fast Pay needs FAR 52.213-1 in the contract.'];

/** Page 1 as `[x, y, text]`, captions before values as DLA's form has them. */
function firstPage(head, total, layout, title) {
  if (layout === 'rfq')
    return [
      [63, 37, 'REQUEST FOR QUOTATIONS'],
      [35, 52, '1. REQUEST NO.'],
      [159, 52, '2. DATE ISSUED'],
      [35, 79, '5. ISSUED BY'],
      [42, 63, head.contract],
    ];
  const block = (x, y, [, ...lines]) => lines.map((text, i) => [x, y + 7 * i, text]);
  return [
    [180, 51, title],
    [39, 68, '1. CONTRACT/PURCH ORDER/AGREEMENT NO.'],
    [185, 68, '2. DELIVERY ORDER/CALL NO.'],
    [299, 68, '3. DATE OF ORDER/CALL'],
    [41, 97, '6. ISSUED BY'],
    [193, 97, 'CODE'],
    [279, 97, '7. ADMINISTERED BY (If other than 6)'],
    [401, 97, 'CODE'],
    [41, 151, '9. CONTRACTOR'],
    [194, 151, 'CODE'],
    [385, 176, '12. DISCOUNT TERMS'],
    [40, 224, '14. SHIP TO'],
    [278, 224, '15. PAYMENT WILL BE MADE BY'],
    [401, 224, 'CODE'],
    [454, 533, '25. TOTAL'],
    [46, 81, head.contract],
    [192, 81, head.order],
    [317, 85, head.date],
    ...block(284, 106, head.admin),
    [217, 151, head.prime[0]],
    ...block(74, 172, head.prime),
    [394, 184, head.terms],
    [50, 250, 'SEE SCHEDULE, DO NOT SHIP TO ADDRESSES ON THIS PAGE'],
    ...block(287, 235, head.pay),
    [537, 533, `$${total}`],
    [217, 97, head.issuer[0]],
    [428, 97, head.admin[0]],
    [428, 224, head.pay[0]],
    ...block(46, 106, head.issuer),
  ].filter(([, , text]) => text);
}

/**
 * An award's pages. `breaks` are the places in Section B where a page ends, and `pages` is how many to
 * fill with clauses.
 */
export function award({
  head: own,
  lines = [VALVE],
  layout = 'automated',
  breaks = [],
  total,
  clauses = [],
  pages = 0,
  title = 'ORDER FOR SUPPLIES OR SERVICES',
} = {}) {
  const head = { ...HEAD, ...own };
  const sectionB = lines.flatMap(LAYOUTS[layout]);
  const sheets = [[]];
  sectionB.forEach((text, i) => {
    if (breaks.includes(i) || sheets.at(-1).length >= 55)
      sheets.push(CONTINUED[layout] ? [CONTINUED[layout]] : []);
    sheets.at(-1).push(text);
  });
  const bodies = [...sheets.map((sheet) => ['SECTION B', ...sheet]), [...CLAUSES, ...clauses]];
  while (bodies.length < pages - 1)
    bodies.push(
      Array.from(
        { length: 55 },
        (_, i) => `(${i}) The Contractor shall keep its records of this order where they can be found again.`,
      ),
    );
  const number = [head.contract, head.order].filter(Boolean).join('-');
  return {
    sectionB,
    first: firstPage(
      head,
      total ?? money(lines.reduce((sum, line) => sum + Number(amountOf(line)), 0)),
      layout,
      title,
    ),
    sheets: bodies.map((body, i) => [
      `CONTINUATION SHEET   REFERENCE NO. OF DOCUMENT BEING CONTINUED:   PAGE ${i + 2} OF ${bodies.length + 1} PAGES`,
      number,
      ...body,
      'CONTINUED ON NEXT PAGE',
    ]),
  };
}

/** As Select All and Copy gives it. */
export function awardAsText(spec) {
  const { first, sheets } = award(spec);
  return [...first.map(([, , text]) => text), ...sheets.flat()].join('\n');
}

/** `shift` moves page 1 right and down, as printing to PDF may. */
export async function awardAsPdf(spec, { shift = 0, password } = {}) {
  const { first, sheets } = award(spec);
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const sans = await pdf.embedFont(StandardFonts.Helvetica);
  const mono = await pdf.embedFont(StandardFonts.Courier);
  const page = pdf.addPage([612, 792]);
  for (const [x, y, text] of first)
    page.drawText(text, { x: x + shift, y: 792 - y - shift, size: 6, font: sans });
  for (const sheet of sheets)
    pdf
      .addPage([612, 792])
      .drawText(sheet.join('\n'), { x: 36, y: 750, size: 8, lineHeight: 11, font: mono });
  if (password) pdf.encrypt({ userPassword: password, ownerPassword: password });
  return pdf.save();
}
