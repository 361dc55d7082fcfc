import { expect, test } from 'vitest';
import { duplicateOf } from '../../src/model/filing/duplicate';
import { documentTotal } from '../../src/model/requests/amounts';
import { carriedForward, totalsBefore, withBilledBefore } from '../../src/model/requests/carry-forward';
import { progressOf } from '../../src/model/requests/progress';
import { digestOf } from '../../src/model/library/digest-of';
import { checkHistory } from '../../src/rules/history/shipments';
import { bytesOf, findingsFor } from '../support/documents';
import { pdfTexts } from '../support/readers';
import { costVoucher, credit, financing, grant, progress } from '../support/requests';
import { rows } from '../support/wawf';

function computed(request) {
  const { costs, limits, requested } = progressOf(request);
  return {
    ...Object.fromEntries([...costs, ...limits].map(({ number, amount }) => [number, amount.toNumber()])),
    26: requested.toNumber(),
  };
}

const printed = async (id, document) => (await pdfTexts(await bytesOf(id, document))).join('\n');
const history = (document, ...others) =>
  checkHistory(document, others.map(digestOf)).map(({ message }) => message);

test("the guide's worked example gives 32,142", () => {
  expect(computed(progress())).toMatchObject({
    13: 1137370,
    15: 1137370,
    16: 1850829,
    17: 1137370,
    19: 32142,
    '20b': 289805,
    '20c': 217354,
    '21b': 476820,
    '21c': 357615,
    22: 217354,
    24: 0,
    25: 217354,
    26: 32142,
  });
  // Its header says 75.5.
  expect(computed(progress({ liquidationRate: '75.5' }))).toMatchObject({ 16: 1863168, 26: 32142 });
});

const SMALL = {
  contractPrice: '500000',
  progressRate: '90',
  liquidationRate: '80',
  eligibleCosts: '200000.01',
  paidToSubcontractors: '30000',
  liquidatedBySubcontractors: '10000',
  approvedForSubcontractors: '5000',
  previouslyRequested: '150000',
  hasDeliveries: '',
  deliveredCosts: '',
  deliveredPrice: '',
  liquidations: '',
};

test('subcontractor financing counts, cents round up, and the limits apply only when they should', () => {
  // 200,001 x 0.9 = 180,000.9; plus 25,000; less 150,000.
  expect(computed(progress(SMALL))).toMatchObject({
    11: 200001,
    13: 180001,
    '14c': 20000,
    '14e': 25000,
    15: 205001,
    16: 400000,
    26: 55001,
  });
  expect(computed(progress(SMALL))).not.toHaveProperty('25');
  // 450,000 x 0.8 less 200,000 = 160,000, which is below 161,000 x 0.9 + 25,000; less 110,000 unliquidated.
  expect(
    computed(
      progress({
        ...SMALL,
        deliveredCosts: '39001',
        deliveredPrice: '50000',
        advancePayments: '200000',
        liquidations: '40000',
      }),
    ),
  ).toMatchObject({ '20e': 169900, '21e': 160000, 22: 160000, 24: 110000, 25: 50000, 26: 50000 });
  expect(computed(progress({ ...SMALL, eligibleCosts: '490000' }))).toMatchObject({ 17: 400000, 26: 250000 });
});

test('earlier requests are carried forward, and a corrected one stands in for its original', () => {
  const earlier = [
    progress(),
    progress({ requestNumber: '027A', eligibleCosts: '1516489' }),
    progress({ requestNumber: '026' }),
  ].map(digestOf);
  // 1,516,489 x 0.75 = 1,137,366.75
  expect(
    carriedForward(progress({ requestNumber: '', contractPrice: '', previouslyRequested: '' }), earlier),
  ).toMatchObject({ requestNumber: '028', contractPrice: '2467772.00', previouslyRequested: '1137367.00' });
  expect(history(progress({ requestNumber: '028' }), progress())).toEqual([
    expect.stringMatching(/earlier requests come to 1,137,370.00/),
  ]);
  expect(history(progress({ requestNumber: '026' }), progress())).toEqual([]);
  expect(carriedForward(duplicateOf(costVoucher()), [digestOf(costVoucher())])).toMatchObject({
    voucherNumber: 'BVN0004',
    lines: [{ billedBefore: '30620.00' }],
  });
  expect(carriedForward(duplicateOf(grant()), [digestOf(grant())]).programs[0].requestedBefore).toBe(
    '39039.60',
  );
});

test('a correction starts from where its original started', () => {
  const first = progress({ requestNumber: '001', previouslyRequested: '' });
  const correction = progress({ requestNumber: '001A', previouslyRequested: '80000.00' });
  expect(history(correction, first)).toContainEqual(expect.stringMatching(/earlier requests come to 0.00/));
  expect(carriedForward(correction, [digestOf(first)]).previouslyRequested).toBe('');
});

test('domestic and FMS progress payments may share a number', () => {
  expect(history(progress({ isFms: 'Y' }), progress())).toEqual([]);
  expect(history(progress(), progress())).toEqual([expect.stringMatching(/refuses a repeat/)]);
});

test("a cost voucher's line is carried over a voucher that does not bill it", () => {
  const voucher = (voucherNumber, clin, unitPrice) =>
    costVoucher({ voucherNumber, lines: rows('lines', { clin, quantity: '1', unitPrice }) });
  const earlier = [voucher('BVN0001', '0001', '1000.00'), voucher('BVN0002', '0002', '200.00')].map(digestOf);
  const third = carriedForward(voucher('BVN0003', '0001', '30.00'), earlier);
  expect(third.lines[0].billedBefore).toBe('1000.00');
  const renamed = (clin) =>
    withBilledBefore({ ...third.lines[0], clin }, '0001', totalsBefore(third, earlier));
  expect([renamed('0002').billedBefore, renamed('0003').billedBefore]).toEqual(['200.00', '']);
  expect(checkHistory(third, earlier)).toContainEqual(
    expect.objectContaining({ message: expect.stringMatching(/0002 was billed 200.00/) }),
  );
});

test('a grant voucher does not ask again for what was requested', () => {
  const [{ name }] = grant().programs;
  const blank = grant({ voucherNumber: '', programs: rows('programs', {}) });
  expect(carriedForward(blank, [digestOf(grant())]).programs).toMatchObject([
    { name, requestedBefore: '39039.60' },
  ]);
  const advance = grant({ programs: [], estimatedOutlays: '5000.00' });
  const next = grant({ voucherNumber: 'BVN0004', programs: rows('programs', { name, outlays: '8000.00' }) });
  expect(history(next, advance)).toEqual([
    expect.stringMatching(/requested 5,000.00, but line 11h comes to 0.00/),
  ]);
});

test('the SF 1443 worksheet is in line order, and does not pass for the form', async () => {
  const text = await printed(
    'progress-payment',
    progress({ isFms: 'Y', fmsShares: rows('fmsShares', { code: 'AT', amount: '32142.00' }) }),
  );
  expect(text.match(/^\d\d[a-e]?(?=\. )/gm).join(' ')).toBe(
    '11 12a 12b 12c 13 14a 14b 14c 14d 14e 15 16 17 18 19 20a 20b 20c 20d 20e 21a 21b 21c 21d 21e 22 23 24 25 26',
  );
  expect(text).toMatch(/not the official form[^]*26\. .* 32,142\n[^]*AT 32,142.00/);
  expect(await printed('copy-sheet', progress())).toMatch(/26\. .* 32142\n/);
});

test("the SF 270's lines 11 and 12", async () => {
  const programs = [
    ...grant().programs,
    ...rows('programs', {
      name: 'TRAINING',
      outlays: '1000.00',
      advanceOutlays: '500.00',
      nonFederal: '300.00',
    }),
  ];
  const text = await printed('grant-voucher', grant({ programs, paymentType: 'B' }));
  for (const line of [
    '11c. .* 48,799.50 1,000.00 49,799.50',
    '11e. .* 48,799.50 1,500.00 50,299.50',
    '11g. .* 39,039.60 1,200.00 40,239.60',
    '11i. .* 9,039.60 1,200.00 10,239.60',
  ])
    expect(text).toMatch(new RegExp(line));
  expect(
    await printed(
      'grant-voucher',
      grant({ paymentType: 'A', programs: [], estimatedOutlays: '8000.00', cashOnHand: '1250.25' }),
    ),
  ).toMatch(/12c\. .* 6,749.75/);
});

test('a possible duplicate voucher is warned of', () => {
  const caps = (changes) => grant({ paySystem: 'CAPS', ...changes });
  expect(history(grant({ voucherNumber: 'BVN0003Z' }), grant())).toEqual([
    expect.stringMatching(/same number as BVN0003/),
  ]);
  expect(history(caps({ voucherNumber: 'BVN0003A', periodStart: '2026-10-01' }), caps())).toEqual([
    expect.stringMatching(/may duplicate BVN0003.*same amount/),
  ]);
  expect(history(caps({ voucherNumber: 'BVN0003A', 'programs.0.outlays': '51000.00' }), caps())).toEqual([
    expect.stringMatching(/same period/),
  ]);
  expect(
    history(
      caps({ voucherNumber: 'BVN0003A', periodStart: '2026-10-01', 'programs.0.outlays': '51000.00' }),
      caps(),
    ),
  ).toEqual([]);
});

test('a credit rounds away from zero, and a cost voucher gives both amounts', async () => {
  // 5 x -2.345 = -11.725
  expect(
    documentTotal(credit({ charges: rows('charges', { code: 'I260', amount: '1.00' }) })).toFixed(2),
  ).toBe('-10.73');
  expect(await printed('credit-invoice', credit({ collectionBill: 'BC-77' }))).toMatch(
    /Bill of collection BC-77[^]*Total -11.73/,
  );
  expect(await printed('copy-sheet', costVoucher())).toMatch(
    /Current Amount 10620.00\nCumulative Amount 30620.00/,
  );
  expect(await printed('sf1034', costVoucher())).toContain('Cumulative to date 30,620.00');
  expect(await printed('financing', financing())).toMatch(/Event E1, Separable[^]*Total 1,000.00/);
});

test.each([progress, credit, grant, costVoucher])(
  'a request with no file layout says that the copy sheet is its route, %#',
  (request) => {
    expect(findingsFor('copy-sheet', request()).at(-1).message).toMatch(/route into WAWF/);
    for (const id of ['udf', '856', '857'])
      expect(findingsFor(id, request())[0]).toMatchObject({ severity: 'error', field: 'form' });
  },
);
