import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readFile } from '../../src/interchange/read-file';
import { columnsText } from '../../src/interchange/table/column';
import { IMPORT, imported, m12, told } from '../support/documents';

const csv = (rows) => rows.map((cells) => cells.map((cell) => `"${cell}"`).join()).join('\n');
const table = async (...rows) => (await imported(rows.join('\n')))[0];
const line = async (...rows) => (await table(...rows)).document.lines[0];
const said = (read) => told(read).join('\n');
const read = (text, options) => readFile(new TextEncoder().encode(text), { ...IMPORT, ...options });

describe('two columns for one field', () => {
  test.each([
    ['CLIN', '0007', 'Line', '2', 'clin'],
    ['Qty Shipped', '12', 'Quantity', '20', 'quantity'],
    ['Shipped', '12', 'Qty', '20', 'quantity'],
    ['Unit Price', '4.10', 'Unit Cost', '2.05', 'unitPrice'],
    ['Price', '4.10', 'Unit Cost', '2.05', 'unitPrice'],
    ['Unit of Issue', 'PR', 'Unit', 'EA', 'unit'],
  ])('%s of %s outranks %s on either side', async (exact, value, loose, other, key) => {
    for (const rows of [
      [`Part No,${exact},${loose}`, `P1,${value},${other}`],
      [`Part No,${loose},${exact}`, `P1,${other},${value}`],
    ]) {
      const result = await table(...rows);
      expect(result.document.lines[0][key]).toBe(value);
      expect(said(result)).toContain(`warning The columns "${exact}" and "${loose}"`);
    }
  });

  test('a tie is an error, uses neither, and is asked about', async () => {
    const { documents, columns } = await read('CLIN,Qty,Quantity\n0001,5,6');
    expect([documents[0].document.lines[0].quantity, columns.needsMapping]).toEqual(['', true]);
    expect(documents[0].findings[0]).toMatchObject({
      severity: 'error',
      field: 'lines.0.quantity',
      message: expect.stringMatching(/"Qty" and "Quantity"/),
    });
  });

  test('a blank under the exact heading is not filled from the loose one', async () => {
    const { document: shipment } = await table('CLIN,Qty Shipped,Quantity', '0001,3,3', '0002,,9');
    expect(shipment.lines.map(({ quantity }) => quantity)).toEqual(['3', '']);
  });

  test('an address in two columns is one, unless they give two codes', async () => {
    const parts = await table(
      'CLIN,Ship To,Ship To Address,Ship To City',
      '0001,EASTERN DEPOT,40 QUARRY RD,CARLISLE',
    );
    expect(parts.document.parties.shipTo).toMatchObject({ name: 'EASTERN DEPOT', street: '40 QUARRY RD' });
    expect(said(await table('CLIN,Ship To,Ship To DoDAAC', '0001,W99EA1,W99WE2'))).toMatch(
      /error .*"Ship To" and "Ship To DoDAAC"/,
    );
  });
});

describe('the rest of a heading', () => {
  test.each([
    ['Weight (oz)', '40', 'weight', '2.5'],
    ['Weight kg', '10', 'weight', '22.047'],
    ['Wt [g]', '453.59237', 'weight', '1'],
    ['Weight', '8 oz', 'weight', '0.5'],
    ['Volume (in³)', '864', 'cube', '0.5'],
    ['Cube (cu in)', '1728', 'cube', '1'],
    ['Box Size (cm)', '30.48 x 30.48 x 60.96', 'cube', '2'],
    ['Dimensions', '12 x 12 x 6', 'cube', '0.5'],
    ['Unit Price (per 100)', '492', 'unitPrice', '4.92'],
    ['Price per M', '492', 'unitPrice', '0.492'],
    ['Price/C', '12.5', 'unitPrice', '0.125'],
    ['Price (cents)', '410', 'unitPrice', '4.10'],
  ])('%s of %s is converted, with a notice', async (heading, value, key, expected) => {
    const result = await table(`CLIN,Qty,${heading}`, `0001,100,${value}`);
    expect(result.document.lines[0][key]).toBe(expected);
    expect(said(result)).toContain(`notice The column "${heading}" was converted`);
  });

  test.each(['Unit Price ($)', 'Unit Price (USD)', 'Price (each)', 'Unit Price*', 'Price (required)'])(
    '%s needs nothing',
    async (heading) => {
      const result = await table(`CLIN,Qty,${heading}`, '0001,2,4.10');
      expect([result.document.lines[0].unitPrice, said(result)]).toEqual(['4.10', '']);
    },
  );

  test.each([
    ['Weight (stone)', 'stone', 'weight'],
    ['Weight (each)', 'each', 'weight'],
    ['Unit Price (EUR)', 'EUR', 'unitPrice'],
    ['Price €', '€', 'unitPrice'],
    ['Price per case', 'per case', 'unitPrice'],
    ['Qty (backordered)', 'backordered', 'quantity'],
  ])('%s is not used until it is matched', async (heading, rest, key) => {
    const text = `CLIN,Part No,${heading}\n0001,P1,14`;
    const { documents, columns } = await read(text);
    expect([documents[0].document.lines[0][key], columns.needsMapping]).toEqual(['', true]);
    expect(said(documents[0])).toContain(`"${rest}"`);
    const matched = await read(text, {
      mappings: { [columns.signature]: columns.mapping.with(2, `line.${key}`) },
    });
    expect(Number(matched.documents[0].document.lines[0][key])).toBe(14);
  });

  test('a column gives each row its own basis, and goods sold by the hundred keep their price', async () => {
    const { document: shipment } = await table(
      'CLIN,Qty,UOM,Price,Per',
      '0001,100,EA,492,C',
      '0002,2,EA,5,E',
      '0003,3,HD,492,100',
    );
    expect(shipment.lines.map(({ unitPrice }) => unitPrice)).toEqual(['4.92', '5.00', '492.00']);
  });

  test('a price that does not divide is no price', async () => {
    expect(said(await table('CLIN,Qty,Price per dozen', '0001,24,10'))).toMatch(/error .*no exact price/);
  });

  test('a heading gives the unit of issue, or the order of day and month', async () => {
    const { document: shipment } = await table('Ship Date (DD/MM/YYYY),CLIN,Qty (FT)', '03/11/2026,0001,40');
    expect([shipment.shipped, shipment.lines[0].unit]).toEqual(['2026-11-03', 'FT']);
  });

  test('an amount that is not quantity times price is one error, which names the likely basis', async () => {
    expect(told(await table('CLIN,Qty,Price,Amount', '0001,100,492,492.00'))).toEqual([
      expect.stringMatching(/^2 error .*492\.00.*49,200\.00.*for 100/),
    ]);
  });
});

describe('what is no value', () => {
  test.each(['NULL', 'FALSE', 'N/A', 'na', 'None', 'TBD', '-', '—', '(null)'])(
    '%s is blank, with one notice',
    async (word) => {
      const result = await table(
        'Delivery Order,CLIN,Qty,Part No,Lot,Serial No',
        `${word},0001,1,${word},${word},${word}`,
      );
      expect([result.document.order, result.document.lines[0]]).toMatchObject([
        '',
        { partNumber: '', lot: '', items: [] },
      ]);
      expect(told(result)).toEqual([expect.stringMatching(/notice .* blank in 4 places/)]);
    },
  );

  test('a real code stays, and a needed value is an error', async () => {
    expect(await line('CLIN,Qty,NSN,Cushioning,Wrap', '0001,1,NONE,NA,NA')).toMatchObject({
      nsn: 'NONE',
      cushioning: 'NA',
      wrap: '',
    });
    expect(said(await table('Contract,CLIN,Qty', 'TBD,0001,1'))).toMatch(/error Contract is "TBD"/);
  });

  test('in M12 too, but not among the lines of a note', () => {
    const { document: shipment } = m12(
      'PIIN: N0099926P0001',
      'PROJ: NA',
      'CLIN: 0001',
      'NOTE: EXCEPTIONS',
      'NOTE: NONE',
      'LOT: -',
    );
    expect([shipment.project, shipment.lines[0]]).toMatchObject(['', { notes: 'EXCEPTIONS\nNONE', lot: '' }]);
  });

  test.each([
    'Eastern Depot,,,,,',
    'Customer:,Eastern Depot,,,,',
    ',,Fasteners,,,',
    ',Fasteners,,,,',
    'Total for Eastern Depot,,,20,,82.00',
    'SO-1 Total,,,20,,82.00',
    ',,Total fasteners,20,,82.00',
    ',,,20,,82.00',
  ])('the row %s is left out, and named', async (row) => {
    const documents = await imported(
      [
        'SO,CLIN,Description,Qty,Price,Amount',
        'SO-1,0001,WASHER,20,4.10,82.00',
        row,
        'SO-1,0002,VALVE,3,61,183',
      ].join('\n'),
    );
    expect(documents.map(({ document: shipment }) => shipment.lines.map(({ noun }) => noun))).toEqual([
      ['WASHER', 'VALVE'],
    ]);
    expect(told(documents[0])).toEqual([expect.stringMatching(/^3 .*left out/)]);
  });

  test('an item that is called a total is an item', async () => {
    const { document: shipment } = await table(
      'Description,Qty,Price',
      'TRIPOD,2,90',
      'TOTAL STATION,1,4100',
    );
    expect(shipment.lines).toHaveLength(2);
  });

  test.each([
    ['<p>NUT &amp; BOLT</p>', 'NUT & BOLT'],
    ['<span style="color:red">NUT</span> <s>OLD</s>', 'NUT'],
    ['GAP <5 MM, A&B <X>', 'GAP <5 MM, A&B <X>'],
  ])('%s reads as %s', async (cell, noun) => {
    expect((await line('CLIN,Description', `0001,"${cell.replaceAll('"', '""')}"`)).noun).toBe(noun);
  });

  test.each([
    ['MA', '', '02134'],
    ['', 'US', '02134'],
    ['WA', '', '2134'],
    ['NSW', '', '2134'],
    ['', 'Australia', '2134'],
  ])('postcode 2134 in %j, %j is %s', async (state, country, postal) => {
    const { document: shipment } = await table(
      'CLIN,Ship To ZIP,Ship To State,Ship To Country',
      `0001,2134,${state},${country}`,
    );
    expect(shipment.parties.shipTo.postal).toBe(postal);
  });
});

const COLUMNS = [
  ['Contract No', 'N0099926P0001', 'N0099926P0001'],
  ['CLIN', '0003', '0007'],
  ['Part No', 'W-77', 'V-2'],
  ['Nomenclature', 'WASHER', 'VALVE'],
  ['Qty Shipped', '12', '3'],
  ['Unit Price', '4.10', '61.00'],
  ['Weight (lb)', '3', '8'],
];
const ADDED = [
  'Line',
  'Quantity',
  'Ship Qty',
  'Unit Cost',
  'Price Each',
  'PO',
  'Item Name',
  'Part',
  'MPN',
  'Wt',
  'Bin',
  'Amount',
  'Per',
];
const RENAMED = ['(old)', '(kg)', '(per 100)', 'per box', '(EUR)', '%', '2', 'Code', '(required)'];

test('shuffled, added and renamed columns give the same result, or a finding that names the column', async () => {
  const essence = ({ contract, lines }) => [
    contract,
    lines.map(({ clin, partNumber, noun, quantity, unitPrice, weight }) => [
      clin,
      partNumber,
      noun,
      quantity,
      unitPrice,
      weight,
    ]),
  ];
  const readColumns = (columns) => read(csv([0, 1, 2].map((row) => columns.map((column) => column[row]))));
  const expected = essence((await readColumns(COLUMNS)).documents[0].document);
  const changes = fc.tuple(
    fc.subarray(ADDED, { maxLength: 3 }),
    fc.nat(2 * COLUMNS.length),
    fc.constantFrom(...RENAMED),
  );
  const tables = changes.chain(([added, renamed, rest]) => {
    const columns = [
      ...COLUMNS.map(([heading, ...values], i) => [
        i === renamed ? `${heading.replace(' (lb)', '')} ${rest}` : heading,
        ...values,
      ]),
      ...added.map((heading) => [heading, '100', '200']),
    ];
    return fc.tuple(fc.constant(columns), fc.shuffledSubarray(columns, { minLength: columns.length }));
  });
  await fc.assert(
    fc.asyncProperty(tables, async ([columns, shuffled]) => {
      const plain = await readColumns(columns);
      const mixed = await readColumns(shuffled);
      const resultOf = ({ documents }) => documents.map(({ document: shipment }) => essence(shipment));
      expect(resultOf(mixed)).toEqual(resultOf(plain));
      const summary = columnsText(mixed.columns.settled);
      for (const [heading] of columns) expect(summary).toContain(`"${heading}"`);
      if (JSON.stringify(resultOf(mixed)) === JSON.stringify([expected])) return;
      const changed = columns
        .map(([heading]) => heading)
        .filter((heading) => !COLUMNS.some(([own]) => own === heading));
      const findings = mixed.documents.map(said).join('\n');
      expect(
        changed.some(
          (heading) => findings.includes(heading) || (heading === 'Per' && /per 100/.test(findings)),
        ),
      ).toBe(true);
    }),
    { seed: 24, numRuns: 300 },
  );
});

test.each([
  ['Unit Weight (oz)', '40', { unitWeight: '2.5' }],
  ['Weight,Weight UOM', '40,KG', { weight: '88.185' }],
  ['Volume,Volume Unit', '2,M3', { cube: '70.63' }],
  ['Qty This Shipment', '8', { quantity: '8' }],
  ['Lot', 'T.B.D.', { lot: '' }],
  ['Description', 'CABLE <A> TO <B> &amp; 10<sup>3</sup>', { noun: 'CABLE <A> TO <B> & 10³' }],
])('%s of %s gives %o', async (headings, cells, values) =>
  expect(await line(`CLIN,Qty,${headings}`, `0001,20,${cells}`)).toMatchObject(values),
);

test('a subtotal that repeats its CLIN is no line', async () => {
  const { document: shipment } = await table('CLIN,Description,Qty', '0001,WASHER,20', '0001,Subtotal,20');
  expect(shipment.lines).toHaveLength(1);
});

test("a destination that is still to be decided does not take another row's in silence", async () =>
  expect(said(await table('CLIN,Qty,Ship To', '0001,20,W99EA1', '0002,3,TBD'))).toMatch(
    /3 warning Ship To is "TBD" here, but the row is part of a shipment that has "W99EA1"/,
  ));

test.each(['4.10E+02', '４１０', '\u200b410', 'USD\u00a0410.00'])(
  'a price per 100 that is written %s is converted',
  async (price) => expect((await line('CLIN,Qty,Price per 100', `0001,20,${price}`)).unitPrice).toBe('4.10'),
);
