import { describe, expect, test } from 'vitest';
import { newParty, newRow } from '../../src/model/document/record';
import { bytesOf, edited, errorsFor, findingsFor, pumps, textOf } from '../support/documents';
import { collisions, pagesOf } from '../support/layout';
import { barCodes, rasterise } from '../support/readers';
import { rasteriseZpl } from '../support/zpl';

const RS = '\x1e';
const GS = '\x1d';
const EOT = '\x04';
const iso = (...envelopes) => `[)>${RS}${envelopes.map((fields) => fields.join(GS) + RS).join('')}${EOT}`;

/** Modules in dots: PDF417 within 0.010 to 0.017 in, Code 39 about 0.010, Data Matrix within 0.0075 to 0.025. */
const MODULE = {
  203: { PDF417: 3, Code39: 2, DataMatrix: 3 },
  300: { PDF417: 4, Code39: 3, DataMatrix: 5 },
  600: { PDF417: 8, Code39: 6, DataMatrix: 9 },
};
const QUIET_INCHES = { PDF417: [0.04, 0.04], Code39: [0.25, 0], DataMatrix: [0.015, 0.015] };

/** A turned page and its symbols, as a person holds the label to read it. */
function upright({ width, height, data }, marks) {
  const pixels = new Uint8ClampedArray(data.length);
  for (let y = 0; y < height; y++)
    for (let x = 0; x < width; x++) pixels[(x * height + height - 1 - y) * 4] = data[(y * width + x) * 4];
  const symbols = marks.map((mark) => ({
    ...mark,
    leftDots: height - mark.topDots - mark.columns * mark.moduleDots,
    topDots: mark.leftDots,
  }));
  return [{ width: height, height: width, data: pixels }, symbols];
}

function expectCleanBars(image, mark, dpi) {
  const format = mark.rows === 1 ? 'Code39' : mark.rowDots === mark.moduleDots ? 'DataMatrix' : 'PDF417';
  const isDark = (x, y) => image.data[(y * image.width + x) * 4] < 128;
  const left = mark.leftDots;
  const top = mark.topDots;
  const right = mark.leftDots + mark.columns * mark.moduleDots;
  const bottom = mark.topDots + mark.rows * mark.rowDots;

  const ragged = [];
  for (let y = top + 1; y < bottom; y += mark.rowDots) {
    for (let x = left, start = left; x < right; x++) {
      if (x + 1 < right && isDark(x + 1, y) === isDark(x, y)) continue;
      if ((x + 1 - start) % MODULE[dpi][format]) ragged.push([x, y]);
      start = x + 1;
    }
  }
  const [side, end] = QUIET_INCHES[format].map((inches) => Math.floor(inches * dpi));
  let stray = 0;
  for (let y = top - end; y < bottom + end; y++) {
    for (let x = left - side; x < right + side; x++) {
      const isInside = x >= left && x < right && y >= top && y < bottom;
      if (!isInside && (x < 0 || y < 0 || x >= image.width || y >= image.height || isDark(x, y))) stray++;
    }
  }
  expect({ format, ragged, stray, starts: isDark(left, top + 1) }).toEqual({
    format,
    ragged: [],
    stray: 0,
    starts: true,
  });
}

/** Prints an output's first label, and checks it dot by dot. Returns what its symbols decode to. */
async function printed(id, shipment, settings) {
  const [page] = pagesOf(id, shipment, settings, { onlyLabel: 0 });
  const bytes = await bytesOf(id, shipment, settings, { onlyLabel: 0 });
  const [image] =
    settings.labelFormat === 'zpl'
      ? await rasteriseZpl(new TextDecoder().decode(bytes), settings.dpi)
      : await rasterise(bytes, settings.dpi);
  expect(collisions(page)).toEqual([]);
  const marks = page.marks.filter(({ kind }) => kind === 'symbol');
  const [held, symbols] = marks[0].upward ? upright(image, marks) : [image, marks];
  for (const mark of symbols) expectCleanBars(held, mark, settings.dpi);
  return (await barCodes(image)).map(({ data }) => data).sort();
}

const items = (serials, part = 'PMP-40') =>
  serials.map((serial) => newRow('items', { uii: `D7QK55${part}${serial}` }));
const holding = (quantity, serials, part = 'PMP-40') => [
  { clin: '0001AB', quantity, ids: serials.map((serial) => `D7QK55${part}${serial}`).join('\n') },
];
const pack = (level, values) => newRow('packs', { level, weight: '30', cube: '2', ...values });

const SERIALS = ['B1', 'B2', 'B3', 'B4', 'B5', 'B6'];
const PACKED = pumps({
  'lines.0.quantity': '6',
  'lines.0.items': items(SERIALS),
  packs: [
    pack('pallet', {
      packs: [
        pack('exterior', { packs: [pack('intermediate', { contents: holding('1', ['B1']) })] }),
        pack('exterior', {
          contents: [...holding('5', SERIALS.slice(1)), { clin: '0002', quantity: '25', ids: '' }],
        }),
      ],
    }),
  ],
});
const PUMP = ['06', 'N4320019007712', '17V7QK55', '1PPMP-40', '8KSPE8E926F0021'];
const MIXED = ['06', '17V7QK55', '8KSPE8E926F0021', '5KHLM0004'];
const itemFields = (serials) => serials.map((serial) => ['06', `S${serial}`, `25SD7QK55PMP-40${serial}`]);
const DEPOT = 'FLEET SUPPLY CENTER+9 PIER RD BLDG 4+NORFOLK, VA 23511';

const ALL = ['4x6', '4x4', '4x3', '4x2', 'letter-2', 'letter-6', 'letter-10'];
const KINDS = {
  'unit-labels': [ALL, [iso(PUMP, ...itemFields(['B1']))]],
  'intermediate-labels': [ALL, [iso(PUMP, ...itemFields(['B1']))]],
  'exterior-labels': [ALL, [iso([...PUMP, '4K0001AB', '5KHLM0004'], ...itemFields(['B1']))]],
  'pallet-labels': [ALL, [iso(MIXED, ...itemFields(SERIALS.slice(0, 5)))]],
  'shipping-labels': [
    ['4x6', 'letter-2'],
    [
      ...['N99AB163300007XXX', 'N99AB1', '1'],
      iso(
        [
          '06',
          'JKUSMN99AB163300007XXX',
          '3D6337',
          `2L${DEPOT}`,
          '3LHALYARD MARINE INC+27 CANAL ST+TOLEDO, OH 43604',
          `5L${DEPOT}`,
          '2Q30',
          '13Q1/1',
        ],
        ['07', '122', '27N99AB1', '282'],
        ['06', 'N4320019007712', '7Q6EA', '12Q7200.50USD'],
        ['06', 'N5330009001188', '7Q25EA', '12Q2.345USD'],
      ),
    ],
  ],
  'serial-lists': [['4x6'], [...SERIALS, iso(MIXED, ...itemFields(SERIALS))]],
  'iuid-marks': [['2x1', '4x2', 'letter-30'], [iso(['06', '17V7QK55', '1PPMP-40', 'SB1'])]],
};

const PRINTERS = [203, 300].flatMap((dpi) => ['pdf', 'zpl'].map((labelFormat) => ({ dpi, labelFormat })));

describe.each(PRINTERS)('$labelFormat at $dpi dpi', (printer) => {
  const cases = Object.entries(KINDS).flatMap(([id, [stocks, symbols]]) =>
    stocks.map((stock) => [id, stock, symbols]),
  );
  test.each(cases.filter(([, stock]) => printer.labelFormat === 'pdf' || !stock.startsWith('letter')))(
    '%s on %s',
    async (id, stock, symbols) => {
      expect(
        await printed(id, PACKED, { ...printer, [id === 'iuid-marks' ? 'markStock' : 'labelStock']: stock }),
      ).toEqual(symbols.toSorted());
    },
  );

  const MOVED = { offsetX: 12, offsetY: -9 };
  const TURNED = { isTurned: true };
  test.each([
    ['unit-labels', '3x2', {}],
    ['unit-labels', '3x2', TURNED],
    ['unit-labels', '4x2', { ...TURNED, ...MOVED }],
    ['intermediate-labels', '3.5x2.25', MOVED],
    ['intermediate-labels', '2x6', {}],
    ['exterior-labels', '3.33x2.71', { ...TURNED, ...MOVED }],
    ['exterior-labels', '4x4', { offsetX: -120, offsetY: 120 }],
    ['pallet-labels', '6x4', TURNED],
    ['shipping-labels', '4x6', MOVED],
    ['shipping-labels', '4x6', { ...TURNED, ...MOVED }],
    ['shipping-labels', '4.25x6.5', { offsetX: 30 }],
    ['serial-lists', '4x6', { ...TURNED, ...MOVED }],
    ['iuid-marks', '2x1', { ...TURNED, ...MOVED }],
    ['iuid-marks', '2.25x1.25', MOVED],
    ['iuid-marks', '3x2', {}],
  ])('%s on %s with %j', async (id, stock, placing) => {
    expect(await printed(id, PACKED, { ...printer, printers: { [id]: { stock, ...placing } } })).toEqual(
      KINDS[id][1].toSorted(),
    );
  });

  test('Code 39 beside the PDF417 that a UII forces', async () => {
    const linear = ['4320019007712', 'SPE8E926F0021', '7QK55', '0001AB', 'HLM0004', 'B1'];
    expect(await printed('exterior-labels', PACKED, { ...printer, barCodes: 'code39' })).toEqual(
      [...linear, ...KINDS['exterior-labels'][1]].sort(),
    );
  });

  test('the longest legal values', async () => {
    const part = 'W'.repeat(13) + '1';
    const serials = [1, 2, 3, 4, 5].map((n) => `${'M9'.repeat(14)}-${n}`);
    const address = (code) =>
      newParty({ code, name: Array(5).fill('WAREHOUSE 1234 RECEIVING DOCK NORTH').join('\n') });
    const longest = edited(pumps(), {
      'lines.0': {
        ...pumps().lines[0],
        partNumber: 'W'.repeat(32),
        uiiPartNumber: part,
        noun: 'W'.repeat(48),
        quantity: '5',
        items: items(serials, part),
        lot: 'L'.repeat(20),
        weight: '99999',
        shelfStart: 'ASSEMBLED DATE 10/26',
        shelfEnd: 'INSP/TEST DATE 10/29',
      },
      'parties.shipTo': address('N99AB1'),
      'parties.markFor': address('N99AB2'),
      shipmentNumber: 'HLM0004Z',
    });
    const [exterior] = await printed('exterior-labels', longest, printer);
    expect(exterior).toBe(
      iso(
        [
          '06',
          'N4320019007712',
          '17V7QK55',
          `1P${'W'.repeat(32)}`,
          '8KSPE8E926F0021',
          '4K0001AB',
          '5KHLM0004Z',
        ],
        ...serials.map((serial) => ['06', `S${serial}`, `25SD7QK55${part}${serial}`]),
      ),
    );
    expect(await printed('shipping-labels', longest, printer)).toEqual([
      '1',
      'N99AB163300007XXX',
      'N99AB2',
      expect.stringContaining('JKUSMN99AB163300007XXX'),
    ]);
    expect(await printed('iuid-marks', longest, { ...printer, markStock: '4x2' })).toEqual([
      iso(['06', '17V7QK55', `1P${part}`, `S${serials[0]}`, `30P${'W'.repeat(32)}`]),
    ]);
  });
});

test('600 dpi', async () => {
  expect(await printed('unit-labels', PACKED, { dpi: 600, labelStock: '4x2' })).toEqual(
    KINDS['unit-labels'][1],
  );
});

test('a sheet is offset as a whole', async () => {
  const settings = { dpi: 300, labelStock: 'letter-10', offsetX: -12, offsetY: 20 };
  expect(await printed('unit-labels', PACKED, settings)).toEqual(KINDS['unit-labels'][1]);
});

describe("ZPL within Zebra's manual", () => {
  const ZPL = { labelFormat: 'zpl', rfid: true };
  const numbers = (zpl, pattern) => [...zpl.matchAll(pattern)].flatMap((match) => match.slice(1).map(Number));

  test.each(Object.keys(KINDS))('%s at 600 dpi', async (id) => {
    expect(await printed(id, PACKED, { ...ZPL, dpi: 600 })).toEqual(KINDS[id][1].toSorted());
  });

  test('a symbol too large for one graphic goes in strips', async () => {
    const zpl = await textOf('shipping-labels', PACKED, { ...ZPL, dpi: 600 }, { onlyLabel: 0 });
    expect(zpl.match(/\^GF/g).length).toBeGreaterThan(KINDS['shipping-labels'][1].length);
  });

  test.each([203, 300, 600])('every parameter is in range, and state is reset, at %i dpi', async (dpi) => {
    for (const id of Object.keys(KINDS)) {
      const zpl = await textOf(id, PACKED, { ...ZPL, dpi });
      expect(Math.max(...numbers(zpl, /\^GFA,(\d+),(\d+),(\d+)/g))).toBeLessThanOrEqual(99_999);
      expect(Math.min(...numbers(zpl, /\^A0.,(\d+),(\d+)/g))).toBeGreaterThanOrEqual(10);
      expect(Math.min(...numbers(zpl, /\^F[OT](-?\d+),(-?\d+)/g))).toBeGreaterThanOrEqual(0);
      for (const [, total, rowBytes, data] of zpl.matchAll(/\^GFA,\d+,(\d+),(\d+),([^^]*)/g)) {
        expect(data[0]).not.toBe(':');
        expect(data.replaceAll(':', '00'.repeat(rowBytes)).length).toBe(total * 2);
      }
      for (const format of zpl.split('^XA').slice(1))
        for (const reset of [
          '^MCY',
          '^PON',
          '^PMN',
          '^LRN',
          '^JMA',
          '^MUD',
          '^LH0,0',
          '^LS0',
          '^LT0',
          '^FWN',
        ])
          expect(format.slice(0, format.search(/\^F[OT]/))).toContain(reset);
    }
  });

  test.each([
    [24, '^RFW,H^FD', 0],
    [16, '^RFW,H,,,A^FD', 1],
    [32, '^RFW,H,,,A^FD', 1],
    [64, '^RFW,H,,,A^FD', 1],
  ])('a tag of %i digits is written whole', async (digits, command, warnings) => {
    const tag = '3A'.repeat(digits / 2);
    const tagged = edited(PACKED, { 'packs.0.tag': tag });
    expect(await textOf('pallet-labels', tagged, ZPL)).toContain(`${command}${tag}^FS`);
    expect(
      findingsFor('pallet-labels', tagged, ZPL).filter(({ field }) => field === 'packs.0.tag'),
    ).toHaveLength(warnings);
  });
});

test.each(['0123456789', 'A1B2-C3/D4'])(
  'serials of every length from 1 to 30 round-trip (%s)',
  async (alphabet) => {
    const serials = Array.from({ length: 30 }, (_, i) => alphabet.repeat(3).slice(0, i + 1));
    const shipment = pumps({ lines: [{ ...pumps().lines[0], quantity: '30', items: items(serials) }] });
    const decoded = async (id, settings) => {
      const symbols = [];
      for (const image of await rasterise(await bytesOf(id, shipment, settings), 203))
        symbols.push(...(await barCodes(image)));
      return symbols;
    };
    expect((await decoded('unit-labels', { labelStock: '4x3' })).map(({ data }) => data)).toEqual(
      serials.map((serial) => iso(PUMP, ...itemFields([serial]))),
    );
    expect((await decoded('iuid-marks')).map(({ data }) => data)).toEqual(
      serials.map((serial) => iso(['06', '17V7QK55', '1PPMP-40', `S${serial}`])),
    );
    expect(
      (await decoded('serial-lists'))
        .filter(({ format }) => format === 'Code39')
        .map(({ data }) => data)
        .sort(),
    ).toEqual(serials.toSorted());
  },
);

test('what does not fit names a stock that would do', () => {
  expect(errorsFor('shipping-labels', pumps(), { labelStock: '4x4' })[0].message).toMatch(
    /does not fit 4 x 4 in.*Use 4 x 6 in stock/,
  );
  expect(errorsFor('exterior-labels', pumps(), { labelStock: '4x2', barCodes: 'both' })[0].message).toMatch(
    /Use 4 x [46] in stock/,
  );
});
