// Invented contracts in the services' layouts. A page is a list of `[x, y, text]`, and becomes a PDF or a text.
import { PDFDocument, StandardFonts } from '@cantoo/pdf-lib';

const SIZE = 7;
const STEP = 9;

export const NORTH = ['FB9901', '99 LOGISTICS SQ', '12 APRON ROAD BLDG 40', 'MINOT AFB, ND 58705-5000'];
export const SOUTH = ['N99222', 'FLEET STORES SOUTH', '800 PIER STREET', 'MAYPORT, FL 32228-0100'];
const ISSUER = ['FA9900', '99 CONTRACTING SQ', '1 GATE ROAD', 'MINOT AFB, ND 58705-5001'];
const ADMIN = ['S9902A', 'CONTRACT OFFICE LAKES', '1 HARBOR SQ', 'CLEVELAND, OH 44114'];
const PRIME = ['7QK55', 'HALYARD MARINE INC', '27 CANAL ST', 'TOLEDO, OH 43604-1180'];
const PAY = ['HQ0337', 'PAY OFFICE NORTH', 'PO BOX 200', 'COLUMBUS, OH 43218-0200'];

const money = (amount) => amount.toLocaleString('en-US', { minimumFractionDigits: 2 });
const down = (x, y, texts) => texts.map((text, i) => [x, y + STEP * i, text]);

/** Each form's blocks as `[x, y, caption, what stands in it]`. */
const FORMS = {
  'SF 1449': [
    [120, 40, 'SOLICITATION/CONTRACT/ORDER FOR COMMERCIAL PRODUCTS'],
    [340, 58, '1. REQUISITION NUMBER', 'requisition'],
    [20, 85, '2. CONTRACT NUMBER', 'contract'],
    [120, 85, '3. AWARD/EFFECTIVE DATE', 'date'],
    [240, 85, '4. ORDER NUMBER', 'order'],
    [340, 85, '5. SOLICITATION NUMBER', 'solicitation'],
    [470, 85, '6. SOLICITATION ISSUE DATE', 'issued'],
    [20, 121, '9. ISSUED BY', ISSUER],
    [300, 121, '10. THIS ACQUISITION IS'],
    [20, 184, '11. DELIVERY FOR FOB'],
    [140, 184, '12. DISCOUNT TERMS', 'terms'],
    [300, 184, '13a. THIS CONTRACT IS RATED'],
    [20, 220, '15. DELIVER TO', 'shipTo'],
    [300, 220, '16. ADMINISTERED BY', ADMIN],
    [20, 283, '17a. CONTRACTOR/OFFEROR', PRIME],
    [300, 283, '18a. PAYMENT WILL BE MADE BY', PAY],
    [20, 346, '17b. CHECK IF REMITTANCE IS DIFFERENT'],
    [300, 346, '18b. SUBMIT INVOICES TO BLOCK 18a'],
    [20, 400, '25. ACCOUNTING AND APPROPRIATION DATA', 'remark'],
    [380, 400, '26. TOTAL AWARD AMOUNT', 'total'],
  ],
  'SF 26': [
    [40, 40, 'AWARD/CONTRACT'],
    [20, 67, '2. Contract (Proc. Inst. Ident.) No.', 'contract'],
    [220, 67, '3. Effective Date', 'date'],
    [340, 67, '4. Requisition/Purchase Request No.', 'requisition'],
    [20, 103, '5. Issued By', ISSUER],
    [300, 103, '6. Administered By (If Other Than Item 5)', ADMIN],
    [20, 166, '7. Name And Address Of Contractor', PRIME],
    [340, 166, '8. Delivery'],
    [340, 193, '9. Discount For Prompt Payment', 'terms'],
    [20, 238, '11. Ship To/Mark For', 'shipTo'],
    [300, 238, '12. Payment Will Be Made By', PAY],
    [20, 301, '13. Authority For Other Than Full Competition'],
    [300, 301, '14. Accounting And Appropriation Data'],
    [340, 364, '15G. Total Amount Of Contract', 'total'],
  ],
  'SF 33': [
    [40, 40, 'SOLICITATION, OFFER AND AWARD'],
    [20, 67, '2. CONTRACT NUMBER', 'contract'],
    [140, 67, '3. SOLICITATION NUMBER', 'solicitation'],
    [280, 67, '4. TYPE OF SOLICITATION'],
    [420, 67, '5. DATE ISSUED', 'issued'],
    [20, 103, '7. ISSUED BY', ISSUER],
    [300, 103, '8. ADDRESS OFFER TO'],
    [20, 184, '13. DISCOUNT FOR PROMPT PAYMENT', 'terms'],
    [20, 220, '15A. NAME AND ADDRESS OF OFFEROR', PRIME],
    [340, 220, '16. NAME AND TITLE OF SIGNER'],
    [20, 283, '19. ACCEPTED AS TO ITEMS NUMBERED'],
    [200, 283, '20. AMOUNT', 'total'],
    [300, 283, '21. ACCOUNTING AND APPROPRIATION'],
    [20, 319, '24. ADMINISTERED BY (If other than 7)', ADMIN],
    [300, 319, '25. PAYMENT WILL BE MADE BY', PAY],
    [20, 382, '26. NAME OF CONTRACTING OFFICER'],
    [480, 382, '28. AWARD DATE', 'date'],
  ],
};
export const FORM_NAMES = Object.keys(FORMS);

const firstPage = (form, head) =>
  FORMS[form].flatMap(([x, y, caption, held]) => {
    const value = typeof held === 'string' ? head[held] : held;
    const [code, ...address] = Array.isArray(value) ? value : [];
    return [
      [x, y, caption],
      ...(code ? [[x + 195, y, 'CODE'], [x + 225, y, code], ...down(x, y + STEP, address)] : []),
      ...(value && !code ? [[x, y + STEP, value]] : []),
    ];
  });

/** Rows of `[x, text]` cells, from the top down. An empty row is a blank line. */
const rowsAt = (x, texts) => texts.map((text) => (text ? [[x, text]] : []));

/** A table's row, whose `[x, lines, isCentred]` cells may differ in height. */
function tableRow(cells) {
  const height = Math.max(...cells.map(([, lines]) => lines.length));
  const rows = Array.from({ length: height + 2 }, () => []);
  for (const [x, lines, isCentred] of cells)
    lines.forEach(
      (text, i) => text && rows[i + (isCentred ? (height - lines.length) >> 1 : 0)].push([x, text]),
    );
  return rows;
}

export const PUMP = {
  clin: '0001',
  name: ['PUMP,ROTARY'],
  nsn: '4320-01-900-4410',
  part: 'RP-88',
  quantity: 4,
  price: 1250.5,
  deliveries: [{ quantity: 4, to: NORTH, due: '2027-02-01' }],
};

const dateAs = (iso, separator, change = (text) => text) => {
  const [, day, month, year] = new Date(iso).toUTCString().split(' ');
  return change([day, month, year].join(separator));
};
const amountOf = ({ quantity, price, amount }) => amount ?? (price && quantity * price);

function tableLayout(lines) {
  const address = ([code, name, street, city]) => [
    ...[`DoDAAC: ${code}`, 'CountryCode: USA', name, `AF NO MILSBILLS PROC CP 7015550100, ${street}`, city],
    ...['UNITED STATES', '', 'Email:'],
  ];
  const item = (line) =>
    tableRow([
      [22, line.isOption ? ['Option', 'Line Item', line.clin] : [line.clin], true],
      [
        75,
        [
          ...[...line.name, '', ...(line.more ?? []), 'Product Service Code: 4320'],
          ...(line.nsn ? [`NSN: ${line.nsn}`, `Manufacturer's Part Number: ${line.part}`] : []),
          'Pricing Arrangement: Firm Fixed Price',
        ],
      ],
      [330, [line.quantity && String(line.quantity)], true],
      [380, [line.quantity && 'Each'], true],
      [420, [line.price && `USD ${money(line.price)}`], true],
      [510, [line.price && `USD ${money(amountOf(line))}`], true],
    ]);
  const delivery = ({ quantity, to, due }) =>
    tableRow([
      [
        80,
        /^\d+$/.test(due)
          ? [
              'Delivery Schedule',
              'From date of lead time',
              'event to delivery',
              `${due} Calendar Days`,
              'Date of Award',
            ]
          : ['Delivery On Or Before', `Delivery Date ${dateAs(due, ' ').slice(0, 6)}`, due.slice(0, 4)],
      ],
      [195, [`${quantity} Each`]],
      [245, ['Ship To', ...address(to)]],
      [500, ['FoB Details', 'Contractor', 'Destination']],
    ]);
  const deliveries = (line) => {
    const rows = line.deliveries.flatMap(delivery);
    rows[(rows.length - 3) >> 1]?.unshift([22, line.clin]);
    return rows;
  };
  const inspection = ({ clin, deliveries: [first] }) =>
    first
      ? tableRow([
          [22, ['', clin]],
          [
            75,
            [
              'Inspection and Acceptance Location',
              '',
              'Both',
              'Destination',
              'Instructions: N/A',
              ...address(NORTH),
            ],
          ],
        ])
      : [];
  return [
    [
      [[20, 'Supplies or Services & Prices or Costs']],
      [
        [22, 'Item'],
        [75, 'Supplies / Services'],
        [330, 'Quantity'],
        [380, 'Unit'],
        [420, 'Unit Price'],
        [510, 'Amount'],
      ],
      [],
      ...lines.flatMap(item),
    ],
    [
      ...rowsAt(20, ['Inspection and Acceptance', 'Overall Contract Inspection/Acceptance Locations', '']),
      ...lines.flatMap(inspection),
    ],
    [
      [[20, 'Deliveries or Performance']],
      [
        [22, 'Line Item'],
        [80, 'Delivery Schedule'],
        [195, 'Quantity'],
        [245, 'Address and POC'],
        [500, 'Special Handling/Notes'],
      ],
      [],
      ...lines.flatMap(deliveries),
    ],
  ];
}

const LETTERS = 'ABCDEFGH';
const dollars = ({ price }, quantity, priceAt, amountAt, sign) =>
  price
    ? [
        [priceAt, sign + money(price)],
        [amountAt, sign + money(price * quantity)],
      ]
    : [];

function itimp(lines) {
  const item = (line) => [
    [
      [8, line.clin],
      [62, `NSN 7RH ${line.nsn} V2`],
    ],
    [
      [62, line.name[0]],
      [206, 'SHELF LIFE 0-00'],
    ],
    [
      [92, '3ZZ18'],
      [146, line.part],
    ],
    [],
    ...rowsAt(62, [
      'HM QUP ICQ PMT CD PM WM CUD CT UC LP IC UCL SP MK PACK UNIT PKWT UNIT PKCU OPI',
      line.codes ?? 'N  001 000 41  1  00 EA GH  F  ED A  00 B   00    Q         18.0     1.588  M',
      ...(line.more ?? []),
    ]),
    [[260, 'SHIP TO']],
    ...line.deliveries.flatMap(({ quantity, to }, i) => [
      [
        [8, `${line.clin}A${LETTERS[i]}`],
        [62, 'N99383-27-X-2001'],
        [266, to[0]],
        [416, String(quantity)],
        [440, 'EA'],
        ...dollars(line, quantity, 470, 540, '$'),
      ],
      [[62, 'TP: 3']],
      [],
    ]),
  ];
  const notes = [
    'AWARD NOTES:',
    'Early delivery is welcome.',
    '',
    'INSPECTION AT DESTINATION',
    'ACCEPTANCE AT DESTINATION',
    'FOB ORIGIN',
  ];
  const consignee = ([code, name, street, city]) => [
    [[47, `${code} Receiving Officer,`]],
    ...rowsAt(80, [`${name}, ${street}`, city, '']),
  ];
  return [
    [...lines.flatMap(item), [], ...rowsAt(62, notes)],
    [...rowsAt(45, ['CONSIGNMENT INSTRUCTIONS', '']), ...[NORTH, SOUTH].flatMap(consignee)],
  ];
}

function padds(lines) {
  const release = ({ quantity, to: [code, name, street, city], due }) => [
    ...rowsAt(70, [
      'DOC                SUPPL',
      'REL CD   MILSTRIP    ADDR   SIG CD  MARK FOR  TP CD',
      '___ ______',
      ` 001  W99H09700${quantity}001V ${code}   J               2`,
    ]),
    ...rowsAt(70, [
      `DEL REL CD     QUANTITY     ${/^\d+$/.test(due) ? 'DAYS AFTER AWARD' : 'DEL DATE'}`,
      `   001            ${quantity}         ${/^\d+$/.test(due) ? due.padStart(4, '0') : dateAs(due, '-').toUpperCase()}`,
    ]),
    ...rowsAt(70, ['', 'FOB POINT: Destination', '', 'SHIP TO:']),
    [
      [70, `(${code})`],
      [120, name],
    ],
    ...rowsAt(120, [street, city.replace(/, (\w\w) /, ',$1,'), '']),
  ];
  const item = (line) => [
    [
      [10, line.clin],
      [70, line.name[0]],
    ],
    ...rowsAt(70, [`NSN: ${line.nsn}`, 'Mfr CAGE: 3ZZ18', `Mfr Part Number: ${line.part}`, '']),
    [
      [10, `${line.clin}AA`],
      [70, line.isOption ? 'UNEXERCISED OPTION QUANTITY' : 'PRODUCTION QUANTITY'],
      [360, String(line.quantity)],
      [400, 'EA'],
      ...dollars(line, line.quantity, 440, 520, '$ '),
    ],
    ...rowsAt(70, [
      '___________________',
      `COMMODITY NAME: ${line.name[0]}`,
      ...(line.more ?? []),
      '',
      'Packaging and Marking',
      'UNIT PACK: 001',
      'LEVEL PRESERVATION: Commercial',
      'LEVEL PACKING: B',
      '',
    ]),
    ...rowsAt(70, [
      'Inspection and Acceptance',
      'INSPECTION: Destination    ACCEPTANCE: Destination',
      '',
      'Deliveries or Performance',
    ]),
    ...line.deliveries.flatMap(release),
  ];
  return [lines.flatMap(item)];
}

function pd2(lines) {
  const item = (line) => [
    [
      [47, 'ITEM NO'],
      [102, 'SUPPLIES/SERVICES'],
      [215, 'QUANTITY'],
      [294, 'UNIT'],
      [360, 'UNIT PRICE'],
      [527, 'AMOUNT'],
    ],
    [
      [46, line.clin],
      ...(line.quantity
        ? [
            [230, String(line.quantity)],
            [294, 'Each'],
          ]
        : []),
      ...(line.price
        ? [
            [360, `$${money(line.price)}`],
            [520, `$${money(amountOf(line))}`],
          ]
        : []),
    ],
    [...(line.isOption ? [[46, 'OPTION']] : []), [101, line.name[0]]],
    ...rowsAt(101, [
      'FFP',
      ...line.name.slice(1),
      ...(line.more ?? []),
      ...(line.nsn ? [`NSN: ${line.nsn}`, `MFR PART NR: ${line.part}`] : []),
      'FOB: Destination',
      '',
    ]),
    [[356, 'NET AMT'], ...(line.price ? [[520, `$${money(amountOf(line))}`]] : [])],
    [],
  ];
  let previous;
  const delivery = (line) =>
    line.deliveries.flatMap(({ quantity, to, due }) => {
      const [code, ...address] = to;
      const place = to === previous ? ['(SAME AS PREVIOUS LOCATION)'] : [...address, '701-555-0100'];
      previous = to;
      return tableRow([
        [47, [line.clin]],
        [100, [/^\d+$/.test(due) ? `${due} dys. ADC` : dateAs(due, '-').toUpperCase()]],
        [215, [String(quantity)]],
        [290, [...place, 'FOB: Destination']],
        [500, [code]],
      ]);
    });
  const inColumns = (texts) => texts.map((text, i) => [47 + 100 * i, text]);
  return [
    [[[72, 'Section SF 1449 - CONTINUATION SHEET']], ...lines.flatMap(item)],
    [
      [[47, 'INSPECTION AND ACCEPTANCE TERMS']],
      inColumns(['CLIN', 'INSPECT AT', 'INSPECT BY', 'ACCEPT AT', 'ACCEPT BY']),
      ...lines.map(({ clin }) => inColumns([clin, 'Destination', 'Government', 'Destination', 'Government'])),
      [[47, 'DELIVERY INFORMATION']],
      [
        [47, 'CLIN'],
        [100, 'DELIVERY DATE'],
        [215, 'QUANTITY'],
        [290, 'SHIP TO ADDRESS'],
        [500, 'DODAAC /'],
      ],
      [[500, 'CAGE']],
      ...lines.flatMap(delivery),
    ],
  ];
}

const numberAndPage = (number, page, count) => [[[480, number]], [[480, `Page ${page} of ${count}`]], []];
const ITEM_HEADING = [
  [167, 'SUPPLIES/SERVICES'],
  [365, 'QUANTITY'],
  [412, 'UNIT'],
  [450, 'UNIT PRICE'],
  [540, 'AMOUNT'],
];

/** `head` gives a page's heading, and is told whether the page is of the first part. */
const LAYOUTS = {
  table: { form: 'SF 1449', contract: 'FA990027P0014', parts: tableLayout, head: numberAndPage },
  itimp: {
    form: 'SF 26',
    contract: 'N99383-27-C-B014',
    parts: itimp,
    head: (number, page, count, isSchedule) =>
      isSchedule
        ? [
            [
              [255, 'REFERENCE NO. OF DOCUMENT BEING CONTINUED'],
              [471, 'PAGE'],
              [518, 'OF'],
            ],
            [[74, 'CONTINUATION SHEET']],
            [
              [278, number],
              [500, String(page)],
              [548, String(count)],
              [576, 'PAGES'],
            ],
            [[11, 'NAME OF OFFEROR OR CONTRACTOR']],
            [[8, 'ITEM NO.'], ...ITEM_HEADING],
          ]
        : [
            [
              [283, number],
              [483, `PAGE ${page} OF ${count}`],
            ],
            [],
          ],
  },
  padds: {
    form: 'SF 33',
    contract: 'W99HZV-27-C-0014',
    parts: padds,
    head: (number, page, count, isSchedule) => [
      [
        [220, 'Reference No. of Document Being Continued'],
        [480, `Page ${page} of ${count}`],
      ],
      [
        [40, 'CONTINUATION SHEET'],
        [260, number],
      ],
      [
        [200, 'PIIN/SIIN'],
        [360, 'MOD/AMD'],
      ],
      [[10, 'Name of Offeror or Contractor: HALYARD MARINE INC']],
      isSchedule ? [[10, 'ITEM NO'], ...ITEM_HEADING] : [],
    ],
  },
  pd2: { form: 'SF 1449', contract: 'M99861-27-P-0014', parts: pd2, head: numberAndPage },
};
export const SERVICE_LAYOUTS = Object.keys(LAYOUTS);
export const contractIn = (layout) => LAYOUTS[layout].contract;

/** `clauses` are lines for the last page, and `rowsToAPage` decides where pages break. */
export function serviceAward(
  layout,
  { lines = [PUMP], head = {}, form, clauses = [], rowsToAPage = 70 } = {},
) {
  const own = LAYOUTS[layout];
  const total = lines.reduce((sum, line) => sum + (line.isOption ? 0 : (amountOf(line) ?? 0)), 0);
  const values = {
    contract: own.contract,
    date: '02 Nov 2026',
    solicitation: 'FA990026Q0077',
    issued: '01 Oct 2026',
    requisition: 'N99383-27-X-2001',
    terms: 'Net 30 Days',
    total: total ? `$${money(total)}` : '',
    ...head,
  };
  const parts = [...own.parts(lines), rowsAt(20, ['Section G - Contract Administration Data', ...clauses])];
  const sheets = parts.flatMap((rows, part) =>
    Array.from({ length: Math.ceil(rows.length / rowsToAPage) }, (_, i) => ({
      isSchedule: part === 0,
      rows: rows.slice(i * rowsToAPage, (i + 1) * rowsToAPage),
    })),
  );
  const number = values.order || values.contract || values.solicitation;
  return [
    firstPage(form ?? own.form, values),
    ...sheets.map(({ rows, isSchedule }, i) =>
      [...own.head(number, i + 2, sheets.length + 1, isSchedule), ...rows].flatMap((cells, row) =>
        cells.map(([x, text]) => [x, 31 + STEP * row, text]),
      ),
    ),
  ];
}

/** A purchase order in no layout that Dockmark knows. */
export const UNKNOWN_CONTRACT = [
  [
    ...down(60, 60, [
      'HARBOR DISTRICT PURCHASING OFFICE',
      'Purchase order',
      '',
      'Reference: W99912-27-P-0031',
      'Dated: 02 Nov 2026',
    ]),
    [
      60,
      120,
      'This order follows contract W99912-24-C-0007, which has ended, and is placed on the same terms.',
    ],
    ...down(60, 160, ['Deliver to', ...SOUTH]),
    ...down(200, 160, ['Administered by', ...ADMIN]),
    ...down(340, 160, ['Bill to', ...PAY]),
    ...down(470, 160, ['Supplier', ...PRIME]),
  ],
  [
    [60, 60, 'Goods ordered'],
    ...['Line', 'Qty', 'Goods', 'Stock number', 'Each', 'Wanted by'].map((text, i) => [
      [60, 100, 160, 280, 380, 460][i],
      90,
      text,
    ]),
    ...['0001', '6 Each', 'CLEAT,MOORING', '2040-01-900-7781', '$84.25', '01 Feb 2027'].map((text, i) => [
      [60, 100, 160, 280, 380, 460][i],
      104,
      text,
    ]),
    ...down(60, 140, ['Inspection: Destination', 'Acceptance: Destination', 'FOB: Origin']),
  ],
];

export async function pagesAsPdf(pages) {
  const pdf = await PDFDocument.create({ updateMetadata: false });
  const font = await pdf.embedFont(StandardFonts.Courier);
  for (const texts of pages) {
    const page = pdf.addPage([612, 792]);
    for (const [x, y, text] of texts) if (text) page.drawText(text, { x, y: 792 - y, size: SIZE, font });
  }
  return pdf.save();
}

/** With its columns kept by spaces. */
export const pagesAsText = (pages) =>
  pages
    .map((texts) => {
      const rows = [];
      for (const [x, y, text] of texts.toSorted(([a], [b]) => a - b)) {
        const row = Math.round(y / STEP);
        rows[row] = (rows[row] ? `${rows[row]}  ` : '').padEnd(Math.round(x / 4.2)) + text;
      }
      return Array.from(rows, (row) => row ?? '').join('\n');
    })
    .join('\n');
