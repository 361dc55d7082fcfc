import Big from 'big.js';
import { describe, expect, test } from 'vitest';
import { newDocument } from '../../src/model/document/record';
import { duplicateOf } from '../../src/model/filing/duplicate';
import { LINE_FIELDS } from '../../src/model/fields/line';
import { readValue } from '../../src/model/fields/read';
import { itemsFrom } from '../../src/model/shipping/item-runs';
import { balancesOf } from '../../src/model/library/balances';
import { learnedTerms } from '../../src/model/library/contracts';
import { deliveriesOf } from '../../src/model/library/deliveries';
import { boxMarksOf } from '../../src/model/marking/box-marks';
import { shelfLinesOf } from '../../src/model/marking/shelf-life';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { batchesOf } from '../../src/model/wawf/sent-values';
import { fingerprintsOfPart, printParts } from '../../src/outputs/steps/parts';
import {
  TODAY,
  bytesOf,
  edited,
  errorsFor,
  findingsFor,
  imported,
  job,
  pumps,
  textOf,
} from '../support/documents';
import { pdfTexts } from '../support/readers';

/** A shipment of 25 gaskets. */
const gaskets = (values = {}) => pumps({ lines: [{ ...pumps().lines[1], ...values }] });
const texts = async (...args) => (await pdfTexts(await bytesOf(...args))).map((page) => page.split('\n'));
const said = (id, shipment) =>
  findingsFor(id, shipment)
    .map(({ severity, message }) => `${severity} ${message}`)
    .join('\n');
const quantities = async (id, shipment) =>
  (await texts(id, shipment)).map((lines) => lines.find((line) => / EA$/.test(line)));

describe('shelf life', () => {
  test.each([
    [{ shelfCode: 'M', shelfDate: '10/26' }, 'MFD DATE 10/26', 'EXP DATE 10/28'],
    [{ shelfCode: 'C', shelfDate: '11/26' }, 'MFD DATE 11/26', 'EXP DATE 02/27'],
    [
      { shelfCode: '7', shelfDate: '10/26', shelfEvent: 'ASSEMBLED' },
      'ASSEMBLED DATE 10/26',
      'INSP/TEST DATE 10/29',
    ],
    [{ shelfCode: 'Y', shelfDate: '2Q26' }, 'CURED DATE 2Q26', 'EXP DATE 2Q41'],
    [{ shelfCode: 'J', shelfDate: '10/26', shelfEvent: 'CURED' }, 'CURED DATE 4Q26', 'EXP DATE 1Q28'],
    [{ shelfCode: 'D', shelfDate: '4Q26' }, 'CURED DATE 4Q26', 'EXP DATE 04/27'],
    [{ shelfCode: 'X', shelfMonths: '84', shelfDate: '12/26' }, 'MFD DATE 12/26', 'INSP/TEST DATE 12/33'],
    [{ shelfType: 'I', shelfMonths: '12', shelfDate: '01/26' }, 'MFD DATE 01/26', 'EXP DATE 01/27'],
    [
      { specialMarking: '33', shelfMonths: '6', shelfDate: '07/26' },
      'MFD DATE 07/26',
      'INSP/TEST DATE 01/27',
    ],
    [{ shelfCode: 'W', shelfStart: 'CURED DATE 3Q26' }, 'CURED DATE 3Q26', 'EXP DATE 3Q36'],
    [
      { shelfCode: 'M', shelfStart: 'MFD DATE 10/26', shelfEnd: 'EXP DATE 10/28' },
      'MFD DATE 10/26',
      'EXP DATE 10/28',
    ],
    [{ shelfCode: '0' }, '', ''],
  ])('%j', (values, start, end) => {
    expect(shelfLinesOf(gaskets(values).lines[0])).toEqual({ start, end });
    expect(said('exterior-labels', gaskets(values))).toBe(said('exterior-labels', gaskets()));
  });

  test.each([
    ['nov 2026', '11/26'],
    ['q4 2026', '4Q26'],
    ['2026-Q1', '1Q26'],
    ['10/15/2026', '10/26'],
    ['Cure date: 4q26', '4Q26'],
    ['today', '12/26'],
  ])('%s is read as %s', (typed, value) =>
    expect(readValue(typed, LINE_FIELDS.shelfDate, TODAY).value).toBe(value),
  );

  test.each(['5Q26', '13/26', 'CURED', '2026-10-25'])('%s is refused, and kept as typed', (typed) =>
    expect(readValue(typed, LINE_FIELDS.shelfDate, TODAY)).toMatchObject({
      value: typed,
      problem: { severity: 'error' },
    }),
  );

  test.each([
    [{ shelfCode: 'M' }, 'shelfDate'],
    [{ shelfType: 'II' }, 'shelfDate'],
    [{ shelfMonths: '24' }, 'shelfDate'],
    [{ specialMarking: '32' }, 'shelfDate'],
    [{ shelfCode: 'M', shelfDate: 'LAST FALL' }, 'shelfDate'],
    [{ shelfCode: 'M', shelfDate: '4Q26', shelfEvent: 'MFD' }, 'shelfDate'],
    [{ shelfDate: '10/26' }, 'shelfCode'],
    [{ shelfDate: '10/26', shelfCode: 'X' }, 'shelfMonths'],
    [{ shelfDate: '10/26', shelfCode: 'M', shelfMonths: '1.5' }, 'shelfMonths'],
    [{ shelfDate: '10/26', shelfMonths: '24' }, 'shelfType'],
  ])('%j stops the labels at %s', (values, key) => {
    for (const id of ['unit-labels', 'exterior-labels'])
      expect(errorsFor(id, gaskets(values)).map(({ field }) => field)).toEqual([`lines.0.${key}`]);
  });

  test('a missing date stops no form', () =>
    expect(errorsFor('dd250', gaskets({ shelfCode: 'M' }))).toEqual([]));

  test.each([
    [{ shelfMonths: '12' }, 'means 24 months'],
    [{ shelfType: 'II' }, 'both shelf life types'],
    [{ shelfEnd: 'EXP DATE 10/30' }, 'gives EXP DATE 10/28'],
    [{ shelfStart: 'MFD DATE 09/26' }, 'gives MFD DATE 10/26'],
    [{ shelfDate: '10/27' }, 'later than the shipment'],
    [{ shelfDate: '10/24' }, 'has passed'],
    [{ markingText: 'MARK THE CURE DATE ON EACH BAG.' }, 'speaks of a cure date'],
  ])('%j is warned of', (values, cause) =>
    expect(said('unit-labels', gaskets({ shelfCode: 'M', shelfDate: '10/26', ...values }))).toMatch(
      new RegExp(`^warning .*${cause}`, 'm'),
    ),
  );

  test.each([
    [{ shelfCode: 'J', shelfDate: '11/26' }, '2028-02-29'],
    [{ shelfCode: 'M', shelfDate: '4Q26' }, '2028-12-31'],
    [{ shelfCode: '6', shelfDate: '11/26' }, ''],
  ])('a batch with %j expires on %j', (values, expires) => {
    const shipment = gaskets({ lot: 'L7', ...values });
    expect(batchesOf(shipment.lines[0], shipment)[0].expires).toBe(expires);
  });

  test.each([
    { shelfCode: 'M', shelfDate: '4Q26' },
    { shelfStart: 'CURED DATE 4Q26', shelfEnd: 'EXP DATE 4Q28' },
  ])('the next shipment after %j asks for its own date', (values) => {
    const first = gaskets(values);
    const terms = learnedTerms(newDocument(), first);
    const [delivery] = deliveriesOf(terms, balancesOf({ terms, shippedBefore: {} }, []), TODAY);
    for (const next of [duplicateOf(first), delivery]) {
      expect(next.lines[0]).toMatchObject({
        shelfDate: '',
        shelfStart: '',
        shelfEnd: '',
        shelfEvent: 'CURED',
      });
      expect(errorsFor('unit-labels', next).map(({ field }) => field)).toContain('lines.0.shelfDate');
    }
  });
});

describe('the intermediate quantity', () => {
  test('counts unit packs, and its labels count items', async () =>
    expect(
      await quantities('intermediate-labels', gaskets({ unitPack: '5', intermediatePack: '002' })),
    ).toEqual(['10 EA', '10 EA', '5 EA']));

  test('builds them in boxes that were packed before', async () => {
    const boxed = edited(packLine(gaskets(), 0, new Big(15)), { 'lines.0.intermediatePack': '10' });
    expect(await quantities('intermediate-labels', boxed)).toEqual(['10 EA', '5 EA', '10 EA']);
    expect(await quantities('exterior-labels', boxed)).toEqual(['15 EA', '10 EA']);
  });

  test('is what Pack uses, and a packing that differs is warned of', () => {
    const packed = packLine(gaskets({ intermediatePack: '10' }), 0);
    expect(packed.packs[0].packs.map(({ contents }) => contents[0].quantity)).toEqual(['10', '10', '5']);
    expect(said('intermediate-labels', packed)).not.toContain('asks for');
    for (const other of ['6', '20'])
      expect(said('intermediate-labels', edited(packed, { 'lines.0.intermediatePack': other }))).toContain(
        `holds 10 unit packs, but the contract asks for ${other}`,
      );
  });

  test('deals out the serials in order', async () => {
    const plain = gaskets({ quantity: '3', intermediatePack: '2' });
    const shipment = edited(plain, {
      'lines.0.items': itemsFrom('A1 - A3', 'serial', plain.lines[0], plain),
    });
    const labels = await texts('intermediate-labels', shipment);
    expect(labels.map((lines) => lines.join(' ').match(/\bA\d\b/g))).toEqual([['A1', 'A2'], ['A3']]);
  });

  test.each([
    ['AAA', /notice .*at most 100 unit packs/],
    ['ZZZ', /notice .*no intermediates are made/],
    ['TEN', /warning .*no intermediates are made/],
  ])('%s builds none, and says so', (intermediatePack, finding) => {
    expect(said('exterior-labels', gaskets({ intermediatePack }))).toMatch(finding);
    expect(errorsFor('intermediate-labels', gaskets({ intermediatePack }))).toHaveLength(1);
  });

  test('is refused at once when it makes too many', () =>
    expect(
      errorsFor('intermediate-labels', gaskets({ quantity: '99999999', intermediatePack: '1' }))[0].message,
    ).toContain('99,999,999'));
});

describe('what else goes on the box', () => {
  test.each([
    [{ specialMarking: '00' }, []],
    [{ specialMarking: '04', preservation: 'M52' }, ['Fragile', 'Arrows up', 'Method 50']],
    [{ preservation: '51' }, ['Method 50']],
    [{ specialMarking: '39', preservation: 'GX' }, ['ESD caution']],
    [{ specialMarking: '1, 20' }, ['Fragile', 'Do not bend']],
    [{ specialMarking: '02', markingText: 'SPECIAL MARKING CODE:39 -39 ESD' }, ['Arrows up', 'ESD caution']],
    [{ unNumber: '1133', shippingName: 'ADHESIVES' }, ['Hazard labels for UN1133']],
    [{ specialMarking: 'ZZ' }, ["The marks in the contract's text (code ZZ)"]],
    [{ specialMarking: '77' }, [expect.stringMatching(/^Look up.*77/)]],
    [{ specialMarking: '01', isTest: 'Y' }, []],
  ])('%j', (values, names) => expect(boxMarksOf(gaskets(values)).map(({ name }) => name)).toEqual(names));

  test('a mark comes once, with its lines, and is a finding of the labels', () => {
    const shipment = pumps({ 'lines.0.specialMarking': '01', 'lines.1.specialMarking': '37' });
    expect(boxMarksOf(shipment).map(({ name, where }) => `${name}, ${where}`)).toEqual([
      'Fragile, lines 0001AB and 0002',
      'Method 50, line 0001AB',
      'Arrows up, line 0002',
    ]);
    expect(said('labels', shipment)).toContain('boxes of line 0002: Arrows up');
  });

  test('code 40 leaves the description off the outer box alone', async () => {
    const shipment = gaskets({ noun: 'GASKET', specialMarking: '40', unitPack: '25' });
    expect((await texts('exterior-labels', shipment))[0]).not.toContain('GASKET');
    expect((await texts('unit-labels', shipment))[0]).toContain('GASKET');
    expect(said('exterior-labels', shipment)).toMatch(/warning .*More may have to go/);
  });
});

test.each([
  [{ shelfDate: '11/26' }, ['unit-labels', 'intermediate-labels', 'exterior-labels']],
  [{ intermediatePack: '5' }, ['intermediate-labels']],
  [{ specialMarking: '40' }, ['exterior-labels']],
  [{ specialMarking: '01' }, []],
])('after %j, %j need a reprint', (change, ids) => {
  const values = { shelfCode: 'M', shelfDate: '10/26', intermediatePack: '10' };
  const before = gaskets(values);
  const after = gaskets({ ...values, ...change });
  const changed = printParts(after, job()).filter(
    (part) =>
      String(fingerprintsOfPart(part, before, job())) !== String(fingerprintsOfPart(part, after, job())),
  );
  expect(changed.map(({ output }) => output.id)).toEqual(ids);
});

test('a spreadsheet gives the same marks', async () => {
  const [{ document: shipment }] = await imported(
    'CLIN,NSN,Description,Quantity,Unit,Shelf life code,Shelf life start date,ICQ,Special marking code\n1,5330-00-900-1188,GASKET,20,EA,w,cured 11/2026,10,1\n',
  );
  expect(await texts('intermediate-labels', shipment)).toEqual(
    Array(2).fill(expect.arrayContaining(['10 EA', 'CURED DATE 4Q26', 'EXP DATE 4Q36'])),
  );
  expect(boxMarksOf(shipment)[0].name).toBe('Fragile');
});

test('an M12 file needs only its first line beside the code', async () => {
  const m12 = await textOf('m12', gaskets({ shelfCode: 'W' }));
  const [{ document: shipment }] = await imported(m12.replace(/^QTY:.*$/m, '$&\nSHELF: CURED DATE 4Q26'));
  expect((await texts('exterior-labels', shipment))[0]).toContain('EXP DATE 4Q36');
});

test('a GSA order is told which standard is whose, and prints once that is chosen', () => {
  expect(errorsFor('labels', pumps({ gsa: 'Y' }))[0].message).toMatch(
    /FED-STD-123 is for civilian.*MIL-STD-129 for military.*552\.211-73/,
  );
  expect(errorsFor('labels', pumps({ gsa: 'Y', labelStandard: 'MilStd129' }))).toEqual([]);
});
