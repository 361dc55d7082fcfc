import fc from 'fast-check';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { anyShipment } from '../support/arbitraries';
import { bytesOf, imported, m12, pumps, textOf } from '../support/documents';
import { fixture } from '../support/fixtures';

test.each(['m12', 'csv'])('any document comes back from %s unchanged', (id) =>
  fc.assert(
    fc.asyncProperty(anyShipment, async (shipment) => {
      const bytes = await bytesOf(id, shipment);
      expect((await imported(bytes)).map((read) => read.document)).toEqual([shipment]);

      const text = new TextDecoder().decode(bytes);
      if (id === 'm12')
        expect(text.split('\r\n').filter((line) => line.length > 256 || /[\r\n]/.test(line))).toEqual([]);
      else
        expect(
          Papa.parse(text, { delimiter: ',' })
            .data.flat()
            .filter((cell) => /^[=+\-@\t\r]/.test(cell)),
        ).toEqual([]);
    }),
    { seed: 3, numRuns: 300 },
  ),
);

test("what M12 can say goes in the specification's own keywords alone", async () => {
  const more = [
    'ACRN: AA $58.63',
    'MILSTRIP: N99AB163300007 EA 25',
    'NOTE: A',
    'NOTE:',
    'NOTE: B',
    'SN: 7',
    'EMAIL: Dock\\dock@example.com',
    'RFCASE: 2F12037514B3535000000001',
    'RFCLIN: 0002',
    'RFQTY: 25',
  ];
  const lines = (await textOf('m12', m12(fixture('pumps.m12'), ...more).document)).split('\r\n');
  expect(lines).toEqual(expect.arrayContaining([...fixture('pumps.m12').split('\r\n'), ...more]));
  expect(lines.filter((line) => line.startsWith('REM'))).toEqual([]);
});

test('an ordinary CSV export needs nothing in its last column', async () => {
  const { data } = Papa.parse((await textOf('csv', pumps())).trim(), { header: true });
  expect(data.map(({ CLIN, UID, DOCKMARK }) => [CLIN, UID.slice(-5), DOCKMARK])).toEqual([
    ['0001AB', 'B2001', ''],
    ['0001AB', 'B2002', ''],
    ['0001AB', 'B2003', ''],
    ['0002', '', ''],
  ]);
});
