import { describe, expect, test } from 'vitest';
import { readAwardPdf, readAwardText } from '../../src/interchange/award/file';
import { readFile } from '../../src/interchange/read-file';
import { awardAsText } from '../support/awards';
import { modificationAsPdf, modificationAsText } from '../support/modification';

const OPTIONS = { today: '2027-01-11' };
const fromText = (text) => readAwardText(text, OPTIONS).awards[0];

const READERS = {
  'a PDF': async (spec) => (await readAwardPdf(await modificationAsPdf(spec), OPTIONS)).awards[0],
  'text in rows': (spec) => fromText(modificationAsText(spec)),
  'text with every caption first': (spec) => fromText(modificationAsText(spec, { isInRows: false })),
};

describe.each(Object.entries(READERS))('from %s', (_, read) => {
  test.each(['P00001', 'A00002', 'PZ0003', '0002', '01'])('block 2 is %s', async (number) => {
    expect((await read({ number })).modification).toMatchObject({ number, date: '2027-01-05' });
  });

  test.each(['01/05/2027', '05-Jan-2027', '05 JAN 2027', '2027JAN05', 'January 5, 2027', '2027-01-05'])(
    'block 3 is %s',
    async (date) => {
      expect((await read({ date })).modification).toMatchObject({ number: 'P00001', date: '2027-01-05' });
    },
  );

  test.each(['See Block 16C', '', '27 JAN 05', '02/30/2027'])(
    'block 3 as "%s" gives no date',
    async (date) => {
      expect((await read({ date })).modification).toMatchObject({ number: 'P00001', date: '' });
    },
  );

  test('a blank block 2 is not filled from the date or the text', async () => {
    const { modification } = await read({ number: '', date: '05 JAN 2027', text: ['0001 is cancelled.'] });
    expect(modification.number).toBe('');
  });

  test.each([
    [{}, 'SPE9Z1-27-V-0412', ''],
    [{ contract: 'SPE9Z1-25-D-0007', order: 'SPE9Z1-27-F-0100' }, 'SPE9Z1-25-D-0007', 'SPE9Z1-27-F-0100'],
    [{ contract: 'SPE9Z1-25-D-0007-SPE9Z1-27-F-0100' }, 'SPE9Z1-25-D-0007', 'SPE9Z1-27-F-0100'],
    [{ contract: 'SPE9Z1-15-D-0007-0012' }, 'SPE9Z1-15-D-0007', '0012'],
  ])('block 10A of %j wins over the numbers in block 14', async (spec, contract, order) => {
    const text = ['Two units move to SPE9Z1-27-P-0999 and one to SPE9Z1-27-F-0555.'];
    expect((await read({ ...spec, text })).terms).toMatchObject({ contract, order });
  });
});

const LONG = [
  'Except as provided herein, all else stands.',
  'SECTION B',
  ...Array.from({ length: 8 }, (_, i) => `Change ${i + 1} is made.`),
  '0001',
  'ITEM NO. SUPPLIES/SERVICES QUANTITY UNIT UNIT PRICE AMOUNT',
  'SPE9Z1-27-P-0999',
  '12',
  ...Array.from({ length: 60 }, (_, i) => `Box ${i + 1} goes to the western depot.`),
];

test.each(['a PDF', 'text in rows'])('from %s, the text is all that was typed and no more', async (kind) => {
  for (const text of [LONG.slice(0, 1), LONG])
    expect((await READERS[kind]({ text, number: '0001' })).modification.text).toBe(text.join('\n'));
});

test('when block 14 cannot be located, all of the text is given', () => {
  const text = modificationAsText({ text: LONG }, { isInRows: false });
  expect(fromText(text).modification.text).toBe(text.replace(/ +/g, ' '));
});

test('a long pasted paragraph is kept whole', () => {
  const paragraph = 'The boxes are to be strapped. '.repeat(200).trim();
  expect(fromText(modificationAsText({ text: [paragraph] })).modification.text).toBe(paragraph);
});

test('each value may follow its own caption', () => {
  const text = modificationAsText().replace(
    /^2\. AMEND.*\n.*/m,
    '2. AMENDMENT/MODIFICATION NUMBER\nP00004\n3. EFFECTIVE DATE\n01/06/2027\n4. REQUISITION NUMBER',
  );
  expect(fromText(text).modification).toMatchObject({ number: 'P00004', date: '2027-01-06' });
});

test('a modification makes no document and says so, and an award has no modification', async () => {
  for (const bytes of [await modificationAsPdf(), new TextEncoder().encode(modificationAsText())]) {
    const {
      awards: [award],
      documents,
    } = await readFile(bytes, OPTIONS);
    expect(documents).toEqual([]);
    expect(award).toMatchObject({ kind: 'modification', findings: [{ severity: 'error' }] });
    expect(award.findings[0].message).toMatch(/SPE9Z1-27-V-0412.*Read it, and change the order by hand\.$/);
  }
  expect(fromText(awardAsText()).modification).toBeUndefined();
});
