import { PDFDocument } from '@cantoo/pdf-lib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { answeredTerms } from '../../src/interchange/award/award';
import { readAwardText } from '../../src/interchange/award/file';
import { readFile } from '../../src/interchange/read-file';
import { Refusal } from '../../src/model/finding';
import { EAST, LAYOUT_NAMES, VALVE, WEST, award, awardAsPdf, awardAsText } from '../support/awards';
import { IMPORT, bytesOf, findingsFor } from '../support/documents';
import { pdfTexts } from '../support/readers';

const read = (bytes, options) =>
  readFile(typeof bytes === 'string' ? new TextEncoder().encode(bytes) : bytes, { ...IMPORT, ...options });
const awardOf = async (spec) => (await read(awardAsText(spec))).awards[0];
const withLine = (changes, spec) => awardOf({ lines: [{ ...VALVE, ...changes }], ...spec });
const said = ({ findings }) => findings.map(({ message }) => message).join('\n');

const FIRST_PAGE = {
  contract: 'SPE9Z1-27-V-0412',
  orderDate: '2026-11-02',
  netDays: '30',
  parties: {
    issuedBy: { code: 'SPE9Z1', name: 'DLA INLAND\nVALVE SUPPLY CHAIN', street: 'PO BOX 410' },
    admin: { code: 'S9902A', name: 'CONTRACT OFFICE LAKES', city: 'CLEVELAND' },
    prime: {
      code: '7QK55',
      name: 'HALYARD MARINE INC',
      street: '27 CANAL ST',
      state: 'OH',
      postal: '43604-1180',
    },
    payOffice: { code: 'SL4701', name: 'PAY OFFICE NORTH', postal: '43218-0200' },
  },
};
const LINE = {
  clin: '0001',
  nsn: '4820-01-900-3317',
  noun: 'VALVE,CHECK',
  partNumber: 'CV-220-4',
  manufacturer: '3ZZ18',
  quantity: '6',
  unit: 'EA',
  inspectionPoint: 'D',
  acceptancePoint: 'D',
  fob: 'S',
  unitPack: '2',
  preservation: 'M31',
  intermediatePack: 'AAA',
  specialMarking: '00',
  destination: EAST.join('\n'),
};
const DIRECT = {
  ...VALVE,
  clin: '0002',
  nsn: '5331019004402',
  noun: 'O-RING',
  description: [
    'RS030: Shelf-life requirement RS001 for a TYPE I (CODE W) item with a',
    'shelf life of 120 months (non-extendable) applies to this item.',
  ],
  over: 10,
  packaging: [...VALVE.packaging, 'IN ADDITION TO MIL-STD-129, MARK EACH', 'BAG WITH ITS BATCH.'],
  parcel: WEST,
  freight: WEST,
  after: [
    'MARKFOR',
    'N99SH3',
    'HARBOR TUG 12',
    'M/F: PIER 4',
    'US',
    'M/F: (TCN) N99SH363010044',
    'RDD: A01',
    'PROJ: 3AD TP 1',
    'FOR GOVERNMENT USE ONLY: (IPD) 03',
  ],
};

test.each(
  Object.entries({
    'a PDF': () => awardAsPdf(),
    'a shifted PDF': () => awardAsPdf({}, { shift: 14 }),
    'copied text': () => awardAsText(),
    "text copied in a browser's viewer": async () => (await pdfTexts(await awardAsPdf())).join('\r\n'),
  }),
)('%s gives page 1 and the line, with nothing to remark', async (_, make) => {
  const {
    awards: [result],
  } = await read(await make());
  expect(result).toMatchObject({ kind: 'award', total: '1275.00', findings: [], questions: [] });
  expect(result.terms).toMatchObject({
    ...FIRST_PAGE,
    lines: [{ ...LINE, unitPrice: '212.50', dueDate: '2027-02-01' }],
  });
  expect(result.sources['lines.0.unitPack']).toMatchObject({
    page: 2,
    text: 'QUP:002 PRES MTHD:31 CLNG/DRY:1 PRESV MAT:00',
  });
});

describe.each(LAYOUT_NAMES)('the %s layout', (layout) => {
  const spec = { layout, lines: [VALVE, DIRECT] };

  test('gives every value', async () => {
    const { terms } = await awardOf(spec);
    expect(terms.lines).toMatchObject([
      { ...LINE, ...(layout !== 'rfq' && { unitPrice: '212.50', dueDate: '2027-02-01' }) },
      {
        nsn: '5331-01-900-4402',
        noun: 'O-RING',
        varianceOver: '10',
        markingText: 'IN ADDITION TO MIL-STD-129, MARK EACH BAG WITH ITS BATCH.',
        markFor: 'N99SH3\nHARBOR TUG 12\nM/F: PIER 4\nUS',
        requisition: 'N99SH363010044',
        requiredDelivery: 'A01',
        project: '3AD',
        transportPriority: '1',
        priority: '03',
        ...(layout !== 'order' && { shelfType: 'I', shelfCode: 'W', shelfMonths: '120', partNumber: '' }),
      },
    ]);
  });

  test('reads the same wherever a page ends', () => {
    // Only the pages of the award's own words differ.
    const termsWith = (breaks) =>
      JSON.stringify(readAwardText(awardAsText({ ...spec, breaks }), IMPORT).awards[0].terms).replace(
        /\[Page \d+\]\\n/g,
        '',
      );
    const whole = termsWith([]);
    const count = award(spec).sectionB.length;
    for (let place = 0; place < count; place++) expect(termsWith([place])).toEqual(whole);
    fc.assert(
      fc.property(
        fc.array(fc.nat(count), { maxLength: 20 }),
        (breaks) => void expect(termsWith(breaks)).toEqual(whole),
      ),
      { seed: 1155, numRuns: 20 },
    );
  });

  test('reads its figures and codes when the spaces are lost', async () => {
    const [first, rest] = awardAsText(spec).split(/(?<=SECTION B)([^]*)/);
    const {
      awards: [result],
    } = await read(first + rest.replaceAll(' ', ''));
    expect(result.terms.lines[0]).toMatchObject({
      ...LINE,
      unitPrice: layout === 'rfq' ? '' : '212.50',
      destination: expect.stringMatching(/^W99EA1\n/),
    });
  });
});

test('no text makes the reader throw or hang', () => {
  const lines = LAYOUT_NAMES.flatMap((layout) => awardAsText({ layout, lines: [DIRECT] }).split('\n'));
  const known = fc.constantFrom(...lines);
  const line = fc.oneof(
    { weight: 8, arbitrary: known },
    fc.string({ unit: 'binary' }),
    fc.tuple(known, fc.nat(60), known).map(([start, cut, end]) => start.slice(0, cut) + end),
    fc
      .tuple(known, fc.constantFrom('1', ' ', '1.', 'A ', '0001 ', '1 days 1% ', 'X '))
      .map(([start, part]) => start + part.repeat(5000)),
  );
  fc.assert(
    fc.property(fc.array(line, { maxLength: 120, size: 'max' }), (texts) => {
      try {
        expect(readAwardText(texts.join('\n'), IMPORT).awards[0].terms.kind).toBe('shipment');
      } catch (cause) {
        expect(cause).toBeInstanceOf(Refusal);
      }
    }),
    { seed: 1155, numRuns: 200 },
  );
});

test('lines that miss the total are warned of', async () => {
  expect(said(await awardOf({ total: '2,000.00' }))).toMatch(
    /add up to 1,275.00, but the award's total is 2,000.00/,
  );
});

test.each([
  ['10 days .5% , net 30', ['0.5', '10', '30']],
  ['1% 20, Net 30', ['1', '20', '30']],
])('terms of %s are read', async (terms, values) => {
  const { discountPercent, discountDays, netDays } = (await awardOf({ head: { terms } })).terms;
  expect([discountPercent, discountDays, netDays]).toEqual(values);
});

test('different part numbers are asked about, and stay blank until answered', async () => {
  const result = await withLine({ description: [...VALVE.description, 'BAYOU VALVE LLC 5YY20 P/N 88-1'] });
  expect(result.terms.lines[0]).toMatchObject({ partNumber: '', manufacturer: '' });
  expect(answeredTerms(result, [1]).lines[0]).toMatchObject({ partNumber: '88-1', manufacturer: '5YY20' });
});

test('addresses are asked about only when they differ in more than their line breaks', async () => {
  expect(
    (await withLine({ parcel: ['W99EA1', 'EASTERN DEPOT', '40 QUARRY ROAD', 'DOOR 6', ...EAST.slice(3)] }))
      .questions,
  ).toEqual([]);
  const result = await withLine({ parcel: WEST });
  expect([result.terms, answeredTerms(result, [0])].map(({ lines }) => lines[0].destination)).toEqual([
    EAST.join('\n'),
    WEST.join('\n'),
  ]);
});

test('a foreign sale goes to its forwarder, marked for the buyer', async () => {
  const { terms } = await withLine({
    parcelCaption: 'FREIGHT FORWARDER:',
    freight: ['DZZB00', 'MINISTRY OF SUPPLY', 'ZZ'],
  });
  expect(terms.lines[0]).toMatchObject({
    destination: EAST.join('\n'),
    markFor: 'DZZB00\nMINISTRY OF SUPPLY\nZZ',
  });
});

test('a notice to use VSM is no street', async () => {
  const result = await withLine({
    parcel: undefined,
    freight: ['V99001', 'HARBOR TUG 12', 'DLA VENDORS: USE VSM FOR', 'US'],
  });
  expect(result.terms.lines[0].destination).toBe('V99001\nHARBOR TUG 12\nUS');
  expect(said(result)).toMatch(/use VSM/);
});

test('fast pay is asked about only when its clause is listed', async () => {
  const result = await awardOf({ clauses: ['52.213-01 FAST PAYMENT PROCEDURE (MAY 2006) (FAR)'] });
  expect([result.terms.termsType, answeredTerms(result, [0]).termsType]).toEqual(['', 'FSTPAY']);
});

test('a medical standard is warned of, at import and on the labels', async () => {
  const packaging = [...VALVE.packaging, 'MATERIAL MUST BE MARKED IAW MEDICAL MARKING', 'STANDARD NO. 1.'];
  const {
    awards: [result],
    documents,
  } = await read(awardAsText({ lines: [{ ...VALVE, packaging }] }));
  expect(said(result)).toMatch(/replaces MIL-STD-129/);
  expect(said({ findings: findingsFor('unit-labels', documents[0].document) })).toMatch(
    /Medical Marking Standard/,
  );
});

test('a routing table gives its real codes, and no others', async () => {
  const clauses = [
    'Routing Data Table*',
    'Pay Official DoDAAC HQ0337',
    'Inspect By DoDAAC',
    'S9903A',
    'Ship To Code See Resulting Award',
    'LPO DoDAAC N/A',
  ];
  const result = await awardOf({ clauses });
  expect(result.terms.parties).toMatchObject({
    inspection: { code: 'S9903A' },
    payOffice: { code: 'SL4701' },
    shipTo: { code: '' },
    lpo: { code: '' },
  });
  expect(said(result)).toMatch(/SL4701 on page 1, but HQ0337/);
});

test('an RFQ is no award, and its number is no contract', async () => {
  const result = await awardOf({ layout: 'rfq', head: { contract: 'SPE9Z1-27-T-0412' } });
  expect(result).toMatchObject({ kind: 'rfq', number: 'SPE9Z1-27-T-0412', terms: { contract: '' } });
  expect(said(result)).toMatch(/not an award/);
});

test('there is one document for each destination, and one for a test, which has no labels', async () => {
  const lot = {
    ...VALVE,
    clin: '0003',
    nsn: '0001 - S00000061',
    noun: '',
    quantity: 1,
    packaging: [],
    parcel: undefined,
    freight: undefined,
  };
  const { documents } = await read(awardAsText({ layout: 'manual', lines: [VALVE, DIRECT, lot] }), {
    shipmentPrefix: 'hlm',
  });
  expect(documents.map(({ document: shipment }) => shipment)).toMatchObject([
    {
      shipmentNumber: 'HLM0001',
      shipped: IMPORT.today,
      fob: 'S',
      tcn: '',
      parties: { shipTo: { code: 'W99EA1', city: 'CARLISLE' } },
    },
    {
      shipmentNumber: 'HLM0002',
      tcn: 'N99SH363010044XXX',
      priority: '1',
      parties: { markFor: { code: 'N99SH3' } },
    },
    { lines: [{ clin: '0003', nsn: '', noun: 'PRODUCTION LOT TEST', unitPrice: '212.50' }] },
  ]);
  expect(await pdfTexts(await bytesOf('unit-labels', documents[0].document))).toEqual(
    Array(3).fill(expect.stringMatching(/4820-01-900-3317[^]*2 EA/)),
  );
  await expect(bytesOf('unit-labels', documents[2].document)).rejects.toThrow();
});

test('a modification and a foreign form say what they are, and give what is sure', async () => {
  const modification = await awardOf({ title: 'AMENDMENT OF SOLICITATION/MODIFICATION OF CONTRACT' });
  expect(modification).toMatchObject({
    kind: 'modification',
    terms: { contract: 'SPE9Z1-27-V-0412', lines: [] },
  });
  const other = await awardOf({ title: 'SOLICITATION/CONTRACT/ORDER FOR COMMERCIAL PRODUCTS', lines: [] });
  expect(other.terms).toMatchObject({ contract: 'SPE9Z1-27-V-0412', parties: { prime: { code: '' } } });
  expect(said(other)).toMatch(/The blocks of this SF 1449 could not be told apart/);
});

async function blankPdf(count) {
  const pdf = await PDFDocument.create();
  for (let i = 0; i < count; i++) pdf.addPage();
  return pdf.save();
}

test('a scan gives no shipment, and says what to do', async () => {
  const { awards, documents } = await read(await blankPdf(2));
  expect([said(awards[0]), documents]).toEqual([expect.stringMatching(/is a scan.*beside its pages/), []]);
});

test.each([
  [/501 pages.*up to 500/, () => blankPdf(501)],
  [/needs a password/, () => awardAsPdf({}, { password: 'dock' })],
  [/damaged/, async () => (await awardAsPdf()).slice(0, 300)],
])('a PDF that cannot be read is refused with %s', async (message, make) => {
  await expect(read(await make())).rejects.toThrow(message);
});

const editedAward = async (spec, change) => (await read(change(awardAsText(spec)))).awards[0];

test.each(['automated', 'manual', 'order'])(
  'the %s layout keeps a CLIN of six characters',
  async (layout) => {
    const lines = ['0001AA', '000101'].map((clin) => ({ ...VALVE, clin }));
    expect((await awardOf({ layout, lines })).terms.lines).toMatchObject(
      lines.map(({ clin }) => ({ ...LINE, clin })),
    );
  },
);

test.each(['CAGE/PN: 5YY20\nRC-5 VALVE,CHE', 'CAGE/PN: 5YY20 RC-5'])(
  'the quoted part goes before the sources: %j',
  async (quoted) => {
    const { terms } = await editedAward({ layout: 'manual' }, (text) =>
      text.replace('QTY VARIANCE', `${quoted}\n$&`),
    );
    expect(terms.lines[0]).toMatchObject({ partNumber: 'RC-5', manufacturer: '5YY20' });
  },
);

test.each([
  [['USE SEALANT IAW MIL-A-46146 P/N RTV-9'], '', 0],
  [['IAW REFERENCE SPEC NR X', 'PART PIECE NUMBER: 77-1'], '', 1],
  [['IAW BASIC DRAWING NR X', 'PART PIECE NUMBER: 77-2', 'CAGE 81349 P/N M1 IS OBSOLETE'], '77-2', 0],
  [[...VALVE.description, 'BAYOU VALVE LLC 5YY20 P/N', '88-1'], '', 1],
])('%j gives the part "%s", with %i questions', async (description, partNumber, count) => {
  const { terms, questions } = await withLine({ description });
  expect([terms.lines[0].partNumber, questions.length]).toEqual([partNumber, count]);
});

test("a missing page is said, and gives no line another's address", async () => {
  const lines = [VALVE, DIRECT];
  const { sectionB } = award({ lines });
  const breaks = [sectionB.indexOf('PARCEL POST ADDRESS:'), sectionB.lastIndexOf('PARCEL POST ADDRESS:')];
  const result = await editedAward({ lines, breaks }, (text) =>
    text.replace(/CONTINUATION.*PAGE 3 [^]*?(?=CONTINUATION)/, ''),
  );
  expect(result.terms.lines).toMatchObject([{ destination: '' }]);
  expect(said(result)).toMatch(/missing after page 2/);
});

test('an order that page 1 does not give is taken from the later pages', async () => {
  const result = await awardOf({ layout: 'order', head: { contract: 'SPE9Z1-25-D-0100', order: '0042' } });
  expect(result).toMatchObject({ kind: 'order', terms: { order: '0042' } });
});

test('a mark-for with no code is kept, and remarked on', async () => {
  const result = await withLine({ after: ['MARKFOR', 'HARBOR TUG 12', 'FPO AP 96661', 'RDD: N/A'] });
  expect(result.terms.lines[0]).toMatchObject({
    markFor: 'HARBOR TUG 12\nFPO AP 96661',
    requiredDelivery: '',
  });
  expect(said(result)).toMatch(/mark for address/);
});
