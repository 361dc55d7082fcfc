import { expect, test } from 'vitest';
import { reusedIdentifiers } from '../../src/rules/history/reused-identifiers';
import { identifiersOf } from '../../src/store/documents/identifiers';
import { bytesOf, findingsFor, pumps } from '../support/documents';
import { pdfBarCodes } from '../support/readers';
import { rows } from '../support/wawf';

const gaskets = (changes) => pumps({ lines: [pumps().lines[1]], ...changes });

/** The fields of each label's PDF417. */
const fieldsOf = async (shipment) =>
  (await pdfBarCodes(await bytesOf('shipping-labels', shipment), 203)).map((symbols) =>
    symbols.find(({ format }) => format === 'PDF417').data.split(/[\x1d\x1e]/),
  );

test("a line's MILSTRIPs are filled in order, box by box", async () => {
  const box = (quantity) => ({ level: 'exterior', contents: rows('contents', { clin: '0002', quantity }) });
  const labels = await fieldsOf(
    gaskets({
      'lines.0.milstrips': rows(
        'milstrips',
        { number: 'N99AB163340001', quantity: '10' },
        { number: 'N99AB163340002', quantity: '15' },
      ),
      packs: rows('packs', box('12'), box('13')),
    }),
  );
  expect(labels.map((fields) => fields.filter((field) => /^(12S|7Q)/.test(field)))).toEqual([
    ['12SN99AB163340001', '7Q10EA', '12SN99AB163340002', '7Q2EA'],
    ['12SN99AB163340002', '7Q13EA'],
  ]);
});

test('a long ship-to address does not crowd out the supply line', async () => {
  const lines = (word) => `${word.repeat(7)}\n${word.repeat(7)}`;
  const [fields] = await fieldsOf(
    gaskets({ 'parties.shipTo.name': lines('DEPOT'), 'parties.shipTo.street': lines('PIER7') }),
  );
  expect(fields).toEqual(expect.arrayContaining(['N5330009001188', '7Q25EA']));
});

test.each(['349', '6349', '12/15/2026', '2026-12-15'])(
  'an RDD of %s is encoded as day 349',
  async (requiredDelivery) => {
    expect((await fieldsOf(gaskets({ requiredDelivery })))[0]).toContain('32349');
  },
);

test.each(['shipping-labels', 'exterior-labels'])(
  '%s warn of a container count that the packing contradicts',
  (id) => {
    const about = (containers) =>
      findingsFor(id, gaskets({ containers })).filter(({ field }) => field === 'packs');
    expect(about('3')).toMatchObject([
      { severity: 'warning', message: expect.stringMatching(/3 containers.*packed in 1/) },
    ]);
    expect(about('1')).toEqual([]);
  },
);

test('a gross weight that the pieces contradict is warned of', () => {
  const about = (weight) =>
    findingsFor('shipping-labels', pumps({ weight })).filter(({ field }) => field === 'weight');
  expect(about('96')).toEqual([]);
  expect(about('120')).toMatchObject([{ message: expect.stringMatching(/120 lb.*96 lb/) }]);
});

test('a TCN that another document has is warned of', () => {
  const used = new Map(
    identifiersOf(gaskets())
      .trim()
      .split('\n')
      .map((id) => [id, 'WO-1']),
  );
  expect(reusedIdentifiers(pumps(), used)).toMatchObject([
    { field: 'tcn', message: expect.stringMatching(/already on WO-1/) },
  ]);
});
