import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answeredTerms } from '../../src/interchange/award/award';
import { phrasesAt, phrasesInBlocks } from '../../src/interchange/award/page-text';
import { readPdf } from '../../src/interchange/award/pdf';
import { addressFrom, textFor } from '../../src/interchange/award/selection';
import { readFile } from '../../src/interchange/read-file';
import { LINE_FIELDS } from '../../src/model/fields/line';
import { IMPORT, bytesOf } from '../support/documents';
import { pdfTexts } from '../support/readers';
import {
  FORM_NAMES,
  NORTH,
  PUMP,
  SERVICE_LAYOUTS,
  SOUTH,
  UNKNOWN_CONTRACT,
  contractIn,
  pagesAsPdf,
  pagesAsText,
  serviceAward,
} from '../support/service-awards';

const read = (bytes) =>
  readFile(typeof bytes === 'string' ? new TextEncoder().encode(bytes) : bytes, {
    ...IMPORT,
    shipmentPrefix: 'HLM',
  });
const fileOf = (layout, spec, change = (text) => text) =>
  read(change(pagesAsText(serviceAward(layout, spec))));
const awardOf = async (...given) => (await fileOf(...given)).awards[0];
const said = ({ findings }, least = ['error', 'warning']) =>
  findings
    .filter(({ severity }) => least.includes(severity))
    .map(({ message }) => message)
    .join('\n');
const placesIn = ({ terms }) =>
  terms.lines.map(({ quantity, destination }) => `${quantity} ${destination.slice(0, 6)}`);
const other = (clin, name, changes) => ({
  ...PUMP,
  clin,
  name: [name],
  nsn: '',
  quantity: 1,
  price: 90,
  deliveries: [{ ...PUMP.deliveries[0], quantity: 1 }],
  ...changes,
});

const SPLIT = {
  ...PUMP,
  quantity: 9,
  deliveries: [
    { quantity: 2, to: NORTH, due: '2027-02-01' },
    { quantity: 3, to: SOUTH, due: '2027-03-01' },
    { quantity: 4, to: SOUTH, due: '2027-04-01' },
  ],
};
const SECOND = {
  ...PUMP,
  clin: '0002',
  name: ['SEAL,PLAIN'],
  nsn: '5330-01-900-2002',
  part: 'S-2',
  price: 3.25,
};
const MEDIA = [
  ['PDF', pagesAsPdf],
  ['text', pagesAsText],
  ['text with no-break spaces', (pages) => pagesAsText(pages).replaceAll(' ', '\xa0')],
];

describe.each(SERVICE_LAYOUTS)('the layout %s', (layout) => {
  test.each(MEDIA)('as %s gives its terms and its line', async (_, write) => {
    const [award] = (await read(await write(serviceAward(layout)))).awards;
    expect(award).toMatchObject({ kind: 'award', total: '5002.00', questions: [] });
    expect(award.terms).toMatchObject({
      contract: contractIn(layout),
      order: '',
      orderDate: '2026-11-02',
      netDays: '30',
    });
    expect(award.terms.lines).toMatchObject([
      {
        clin: expect.stringMatching(/^0001/),
        noun: 'PUMP,ROTARY',
        nsn: '4320-01-900-4410',
        partNumber: 'RP-88',
        quantity: '4',
        unit: 'EA',
        unitPrice: '1250.50',
        dueDate: layout === 'itimp' ? '' : '2027-02-01',
        inspectionPoint: 'D',
        acceptancePoint: 'D',
        destination: expect.stringMatching(
          /^FB9901\n99 LOGISTICS SQ\n12 APRON ROAD BLDG 40\nMINOT AFB, ND 58705-5000(\nUS)?$/,
        ),
      },
    ]);
    expect(said(award)).toBe(
      layout === 'itimp'
        ? 'For line 0001AA, nothing was found for "Due date". Type it from the contract.'
        : '',
    );
    expect(said(award, ['notice'])).toMatch(/tested on solicitations/);
  });

  test('wherever its pages break, each delivery keeps its quantity and place', () =>
    fc.assert(
      fc.asyncProperty(
        fc.integer({ min: 9, max: 70 }),
        fc.constantFrom(...MEDIA),
        async (rowsToAPage, [, write]) => {
          const [award] = (
            await read(await write(serviceAward(layout, { lines: [SPLIT, SECOND], rowsToAPage })))
          ).awards;
          expect(placesIn(award)).toEqual(['2 FB9901', '3 N99222', '4 N99222', '4 FB9901']);
          expect(award.terms.lines.map(({ noun }) => noun)).toEqual([
            ...Array(3).fill('PUMP,ROTARY'),
            'SEAL,PLAIN',
          ]);
          expect(said(award).replace(/.*"Due date".*/, '')).toBe('');
        },
      ),
      { seed: 27, numRuns: 16 },
    ));

  test('a line that no field takes is kept with its page', async () => {
    const { terms } = await awardOf(layout, { lines: [{ ...PUMP, more: ['Paint it grey, 2 coats.'] }] });
    expect(terms.lines[0].awardOnItem).toMatch(/^\[Page 2\][^]*Paint it grey, 2 coats\./);
  });

  test('a price is taken only when it makes the amount, and the total is checked', async () => {
    const award = await awardOf(layout, {}, (text) =>
      text.replace('1,250.50', '1,205.50').replace('$5,002.00', '$6,002.00'),
    );
    expect(award.terms.lines[0].unitPrice).toBe('');
    expect(said(award)).toMatch(
      /4 times 1,205.50 is not its amount, 5,002.00[^]*add up to 5,002.00, but the award's total is 6,002.00/,
    );
  });
});

describe.each(FORM_NAMES)('page 1 of the %s', (form) => {
  test.each(MEDIA)('as %s is read by its captions', async (_, write) => {
    const [award] = (await read(await write(serviceAward('pd2', { form })))).awards;
    expect(award.terms).toMatchObject({
      contract: 'M99861-27-P-0014',
      orderDate: '2026-11-02',
      parties: {
        issuedBy: { code: 'FA9900', name: '99 CONTRACTING SQ', street: '1 GATE ROAD' },
        admin: { code: 'S9902A', name: 'CONTRACT OFFICE LAKES', city: 'CLEVELAND' },
        prime: { code: '7QK55', name: 'HALYARD MARINE INC', postal: '43604-1180' },
        payOffice: { code: 'HQ0337', name: 'PAY OFFICE NORTH', street: 'PO BOX 200' },
      },
    });
    expect(award.total).toBe('5002.00');
  });

  test('a solicitation says that it is not an award', async () => {
    const head = form === 'SF 26' ? { contract: 'FA990026R0077' } : { contract: '', remark: 'FA990024C0001' };
    const award = await awardOf('table', { form, head, lines: [{ ...PUMP, price: undefined }] });
    expect(award).toMatchObject({
      kind: 'rfq',
      number: expect.stringMatching(/0077$/),
      terms: { contract: '' },
    });
    expect(said(award)).toMatch(/not an award/);
  });
});

test('an order has both its numbers, and the ship-to of page 1 where the schedule has none', async () => {
  const head = { contract: 'FA990025D0003', order: 'FA990027F0020', shipTo: SOUTH };
  const award = await awardOf('table', { head, lines: [{ ...PUMP, deliveries: [] }] });
  expect(award).toMatchObject({
    kind: 'order',
    number: 'FA990027F0020',
    terms: { contract: 'FA990025D0003' },
  });
  expect(award.terms.lines[0].destination).toBe(SOUTH.join('\n'));
});

test.each(['table', 'padds', 'pd2'])('in %s, a period counts from the award', async (layout) => {
  const { terms } = await awardOf(layout, {
    lines: [{ ...PUMP, deliveries: [{ quantity: 4, to: NORTH, due: '90' }] }],
  });
  expect(terms.lines[0]).toMatchObject({
    dueDate: '2027-01-31',
    awardOnShipping: expect.stringMatching(/Due: 90/),
  });
});

test.each([
  ['2 wks. ADC', '2026-11-16'],
  ['4 mths. ADC', '2027-03-02'],
  ['30 dys. AFAT', ''],
  ['POP 01-DEC-2026 TO 30-JUN-2027', '2027-06-30'],
])('%s is due on "%s"', async (when, dueDate) =>
  expect((await awardOf('pd2', {}, (text) => text.replace('01-FEB-2027', when))).terms.lines[0].dueDate).toBe(
    dueDate,
  ),
);

test.each(['table', 'pd2'])('in %s, only goods get labels, and an option does not ship', async (layout) => {
  const lines = [
    other('0001', 'PUMPS FOR THE NORTH', { quantity: undefined, price: undefined, deliveries: [] }),
    { ...PUMP, clin: '0001AA' },
    other('0002', 'Shipping and Handling'),
    other('0003', 'CDRL A001 Test Report'),
    other('0004', 'SHIPPING CONTAINER'),
    { ...PUMP, clin: '1001', isOption: true },
  ];
  const { awards, documents } = await fileOf(layout, { lines });
  expect(awards[0].terms.lines.map(({ clin, notGoods }) => `${clin} ${notGoods}`.trim())).toEqual([
    '0001AA',
    '0002 CHARGE',
    '0003 DATA',
    '0004',
    '1001 OPTION',
  ]);
  expect(said(awards[0])).toBe('');
  expect(documents.map(({ document: shipment }) => shipment.lines.map(({ clin }) => clin))).toEqual([
    ['0001AA', '0004', '0002'],
    ['0003'],
  ]);
  const labels = await pdfTexts(await bytesOf('unit-labels', documents[0].document));
  expect(labels.map((text) => /PUMP,ROTARY|SHIPPING CONTAINER/.exec(text)?.[0])).toEqual([
    ...Array(4).fill('PUMP,ROTARY'),
    'SHIPPING CONTAINER',
  ]);
});

test('an unexercised option of PADDS is kept, and not shipped', async () => {
  const { awards, documents } = await fileOf('padds', { lines: [PUMP, { ...SECOND, isOption: true }] });
  expect(awards[0].terms.lines).toMatchObject([
    { notGoods: '', requisition: 'W99H097004001V', signal: 'J', transportPriority: '2' },
    { notGoods: 'OPTION' },
  ]);
  expect(documents.flatMap(({ document: shipment }) => shipment.lines)).toMatchObject([
    { clin: '0001AA', preservation: 'COM' },
  ]);
});

test('deliveries that fall short of the line are warned of, and the rest is kept', async () => {
  const award = await awardOf('pd2', { lines: [{ ...SPLIT, quantity: 10 }] });
  expect(placesIn(award)).toEqual(['2 FB9901', '3 N99222', '4 N99222', '1 ']);
  expect(said(award)).toMatch(/orders 10, but its deliveries add up to 9/);
});

test.each(MEDIA)(
  "ITIMP's packaging row as %s is read by its places when a code is blank",
  async (_, write) => {
    const codes = 'N  002     GX  1  00    GH  Z  ED A  00 B   39    QFF       16.0     0.277  M';
    const [award] = (await read(await write(serviceAward('itimp', { lines: [{ ...PUMP, codes }] })))).awards;
    expect(award.terms.lines[0]).toMatchObject({
      unitPack: '2',
      intermediatePack: '',
      preservation: 'MGX',
      wrap: '',
      cushioning: 'GH',
      specialMarking: '39',
      packCode: 'QFF',
      requisition: '',
    });
    expect(award.terms.lines[0].awardOnPacking).toMatch(/UNIT PKWT 16.0/);
  },
);

test('a name above its line number belongs to that line, and a wrapped service code is no line', async () => {
  const lines = [
    { ...PUMP, name: ['PUMP,ROTARY, WITH', 'MOTOR'], more: ['Federal Supply Class:', '4320'] },
    { ...SECOND, name: ['SEAL,PLAIN, FOR', 'THE PUMP', 'ABOVE'] },
  ];
  expect((await awardOf('table', { lines })).terms.lines.map(({ clin, noun }) => `${clin} ${noun}`)).toEqual([
    '0001 PUMP,ROTARY, WITH MOTOR',
    '0002 SEAL,PLAIN, FOR THE PUMP ABOVE',
  ]);
});

test('prose that names another address is warned of', async () => {
  const award = await awardOf('table', {}, (text) =>
    text.replace('Instructions: N/A', 'Instructions: Delivery address will be 77 Hangar Lane'),
  );
  expect(said(award)).toMatch(/another delivery address.*77 Hangar Lane/);
});

const routed = (...rows) =>
  awardOf('pd2', { clauses: ['Routing Data Table*', ...rows] }, (text) =>
    text.replace('HQ0337', '      ').replace('Official', 'Of\ufb01cial'),
  );

test.each([
  ['F87700', 'F87700'],
  ['HEKYCA', 'HEKYCA'],
  ['( <hq0248> )', 'HQ0248'],
  ['__HQ0248__', 'HQ0248'],
  ['( <TBD> )', ''],
  ['VARIES', ''],
  ['See block 18a', ''],
])('a routing value of %s is "%s"', async (printed, code) =>
  expect((await routed(`Pay Official DoDAAC   ${printed}`)).terms.parties.payOffice.code).toBe(code),
);

test('two codes in a routing row are asked about, and an office may have a list of its own', async () => {
  const award = await routed('Inspect BY DoDAAC M93971/M85001');
  expect(answeredTerms(award, [1]).parties.inspection.code).toBe('M85001');
  expect((await awardOf('pd2', { clauses: ['LPO DODAAC: N00183'] })).terms.parties.lpo.code).toBe('N00183');
});

test("the routing table's Ship To is asked about where the schedule names another", async () => {
  const award = await routed('Ship To Code FB9902');
  expect([0, 1].map((answer) => answeredTerms(award, [answer]).lines[0].destination.slice(0, 9))).toEqual([
    'FB9901\n99',
    'FB9902\n99',
  ]);
  expect(placesIn(award)).toEqual(['4 FB9901']);
  expect((await routed('Ship To Code FB9901')).questions).toEqual([]);
});

const iuid = (exempt, needed) => [
  "(i) Delivered items for which the Government's unit acquisition cost is $5,000 or more, except:",
  ...['Exhibit Line Item Number    Item Description', exempt],
  "(ii) Items for which the Government's unit acquisition cost is less than $5,000:",
  ...['Exhibit Line Item Number    Item Description', needed, '(iii) Subassemblies, as in Attachment 0002.'],
];

test.each([
  ['CLIN 0001 ____', '0002 SEAL', ['EXEMPT', 'YES']],
  ['N/A   N/A', '0001 through 0002', ['YES', 'YES']],
  ['< >  < >', '____', ['', '']],
])('the IUID tables %j and %j give %j', async (exempt, needed, required) => {
  const award = await awardOf('padds', { lines: [PUMP, SECOND], clauses: iuid(exempt, needed) });
  expect(award.terms.lines.map(({ uiisRequired }) => uiisRequired)).toEqual(required);
  expect(said(award)).toBe('');
});

test('an IUID table that names no line is warned of', async () =>
  expect(said(await awardOf('pd2', { clauses: iuid('N/A', 'See Schedule') }))).toMatch(
    /lists "See Schedule" among the items that need a UII/,
  ));

test.each(['Follow-on to FA990024C0001', 'Cite a contract (e.g. FA990024C0001)', 'N99383-27-X-2001'])(
  '%j is not offered as the contract',
  async (line) => {
    const text = [
      'SOLICITATION/CONTRACT/ORDER FOR COMMERCIAL ITEMS',
      '2. CONTRACT NO.',
      '9. ISSUED BY',
      '15. DELIVER TO',
      line,
    ].join('\n');
    expect((await read(text)).awards[0].terms.contract).toBe('');
  },
);

test("a contract's text is never taken for a spreadsheet, but a spreadsheet may cite clauses", async () => {
  const prose = [
    'Item\tDescription\tQty',
    '1\tCleat\t6',
    '52.212-4 Contract Terms',
    '52.232-33 Payment',
    '(a) The Contractor shall pack well.',
  ];
  expect((await read(prose.join('\n'))).awards[0].terms.lines).toEqual([]);
  const rows = ['CLIN,Description,Qty,Notes', ...[1, 2, 3].map((i) => `000${i},Cleat,6,52.211-${i} applies`)];
  expect((await read(rows.join('\n'))).documents[0].document.lines).toHaveLength(3);
});

describe('a contract in no known layout', async () => {
  const bytes = await pagesAsPdf(UNKNOWN_CONTRACT);
  const { pages } = await readPdf(bytes);

  test('is opened at its schedule, and offers no number from its prose', async () => {
    const [award] = (await read(bytes)).awards;
    expect(award).toMatchObject({ schedule: { page: 2 }, terms: { contract: '', lines: [] } });
    expect(said(award)).toMatch(/Take the lines from its pages/);
  });

  test('has each address in one piece, whatever stands beside it', () =>
    expect(
      phrasesInBlocks(pages[0])
        .map(({ text }) => text)
        .join('\n'),
    ).toContain(SOUTH.join('\n')));

  test('a value is marked where it was read, and not where the same words stand', () => {
    expect(phrasesAt(pages[1], { text: 'Destination', y: 149 })).toMatchObject([
      { text: 'Acceptance: Destination' },
    ]);
    expect(phrasesAt(pages[0], { text: SOUTH.join(' / '), y: 169 }).map(({ text }) => text)).toEqual(SOUTH);
  });
});

test.each([
  'Ship To:\nN99222\nFLEET STORES SOUTH\n800 PIER STREET\nMAYPORT, FL 32228',
  '(N99222) FLEET STORES SOUTH\n800 PIER STREET\nMAYPORT,FL,32228',
  'DoDAAC: N99222\nCountryCode: USA\nFLEET STORES SOUTH\nAF NO MILSBILLS PROC CP 9045550100, 800 PIER STREET\nMAYPORT FL 32228\nEmail:',
  'N99222 FLEET STORES SOUTH, 800 PIER STREET, MAYPORT, FL 32228',
])('the selection %j is a whole address', (selected) =>
  expect(addressFrom(selected).party).toMatchObject({
    code: 'N99222',
    name: 'FLEET STORES SOUTH',
    street: '800 PIER STREET',
    city: 'MAYPORT',
    state: 'FL',
    postal: '32228',
  }),
);

test.each([
  ['NSN: 2040-01-900-7781', 'nsn', '2040-01-900-7781'],
  ['Part No. A-1,', 'partNumber', 'A-1'],
  ['KIT: SEALS\nAND RINGS', 'noun', 'KIT: SEALS AND RINGS'],
])('the selection %j gives %s the text %j', (selected, key, text) =>
  expect(textFor(selected, LINE_FIELDS[key])).toBe(text),
);

test.each([
  ['0001 0002', ['YES', 'YES']],
  ['Contract Line Item 0002 SEAL', ['', 'YES']],
  ['0001 PUMP; 0002 SEAL', ['YES', 'YES']],
  ['All items except 0002', ['YES', '']],
])('the IUID row %j gives %j', async (row, required) => {
  const { terms } = await awardOf('pd2', { lines: [PUMP, SECOND], clauses: iuid('N/A', row) });
  expect(terms.lines.map(({ uiisRequired }) => uiisRequired)).toEqual(required);
});

test.each([
  ['Data-Logger DL200', '', 0],
  ['Shipping to Norfolk, VA', 'CHARGE', 0],
  ['Freight Charges (NTE)', 'CHARGE', 0],
  ['First Article Test Report', 'DATA', 0],
  ['Technical Data Package', 'DATA', 0],
  ['Pump with Test Report', '', 0],
  ['Production Lot Testing', '', 1],
])('a line named %j is "%s", with %i questions', async (name, notGoods, count) => {
  const { terms, questions } = await awardOf('pd2', { lines: [other('0001', name)] });
  expect([terms.lines[0].notGoods, questions.length]).toEqual([notGoods, count]);
});

test.each(SERVICE_LAYOUTS)('%s shows no line of its schedule that was placed', async (layout) =>
  expect((await awardOf(layout, { lines: [PUMP, SECOND] })).terms.lines[0].awardOnItem).not.toMatch(
    /SEAL|PUMP|Each/,
  ),
);

const collapsed = (text) => text.replace(/^ +/gm, '').replace(/ +/g, ' ');

test('text that has lost its columns keeps its option, and never gives a mixed address', async () => {
  const lines = [PUMP, { ...SECOND, isOption: true }];
  expect((await awardOf('pd2', { lines }, collapsed)).terms.lines[1]).toMatchObject({
    noun: 'SEAL,PLAIN',
    notGoods: 'OPTION',
  });
  const award = await awardOf('table', {}, collapsed);
  expect(award.terms.lines).toMatchObject([{ quantity: '4', unitPrice: '1250.50', destination: 'FB9901' }]);
  expect(said(award)).toMatch(/no whole address/);
});

test('with tabs for its columns, page 1 never gives a solicitation as the order', async () =>
  expect(
    (await awardOf('pd2', {}, (text) => text.replace(/^ +/gm, '').replace(/ {2,}/g, '\t'))).terms,
  ).toMatchObject({ contract: contractIn('pd2'), order: '' }));

test("ITIMP's words on an option make no option, and an unhyphenated requisition is no name", async () => {
  const change = (text) =>
    text
      .replace('TP: 3', 'OPTION TO INCREASE QUANTITY APPLIES')
      .replace(/(0001AA +)N99383-27-X-2001/, '$1N993837123A001');
  expect((await awardOf('itimp', {}, change)).terms.lines).toMatchObject([
    { notGoods: '', noun: 'PUMP,ROTARY', requisition: 'N993837123A001' },
  ]);
});

test("PADDS's days count from the award only under that caption", async () => {
  const lines = [{ ...PUMP, deliveries: [{ quantity: 4, to: NORTH, due: '90' }] }];
  const { terms } = await awardOf('padds', { lines }, (text) =>
    text.replace('AFTER AWARD', 'AFTER FAT APPROVAL'),
  );
  expect(terms.lines[0]).toMatchObject({
    dueDate: '',
    awardOnShipping: expect.stringMatching(/90 days after fat approval/),
  });
});

test('a short purchase order with a table in it is a contract', async () => {
  const text = [
    'PURCHASE ORDER',
    'Contract No.: W99912-27-P-0031',
    'The Contractor shall furnish these.',
    'ITEM\tDESCRIPTION\tQUANTITY',
    '0001\tCLEAT\t6',
    '52.247-34 F.o.b. Destination',
  ];
  expect((await read(text.join('\n'))).awards[0].terms.contract).toBe('W99912-27-P-0031');
});
