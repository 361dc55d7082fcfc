import { describe, expect, test } from 'vitest';
import { METHODS } from '../../src/model/codes/packaging/methods';
import { newRow } from '../../src/model/document/record';
import { newPart, partLearned, withPartPackaging } from '../../src/model/library/parts';
import { VALVE, awardAsText } from '../support/awards';
import { bytesOf, edited, findingsFor, imported, pumps } from '../support/documents';
import { pdfBarCodes, pdfTexts } from '../support/readers';

const flat = (text) => text.replace(/\s+/g, ' ');
const pagesOf = async (id, shipment) => (await pdfTexts(await bytesOf(id, shipment))).map(flat);
const warningsOf = (shipment) => findingsFor('pack-sheet', shipment).map(({ message }) => message);

const coded = (...codes) => ['PKGING DATA - MIL-STD-2073-1E', ...codes];
async function awarded(...lines) {
  const text = awardAsText({ lines: lines.map((line, i) => ({ ...VALVE, clin: `000${i + 1}`, ...line })) });
  return (await imported(text))[0].document;
}

const FULL = coded(
  'QUP:002 PRES MTHD:41 CLNG/DRY:1 PRESV MAT:00',
  'WRAP MAT:GB CUSH/DUNN MAT:JB CUSH/DUNN THKNESS:B',
  'UNIT CONT:ED OPI:M',
  'INTRMDTE CONT:E5 INTRMDTE CONT QTY:010',
  'PACK CODE:U',
);

describe('the pack sheet', () => {
  test("keeps each of an award's codes in a field of its own", async () => {
    const [line] = (await awarded({ packaging: FULL })).lines;
    expect(line).toMatchObject({
      cleaning: '1',
      preservative: '00',
      wrap: 'GB',
      cushioning: 'JB',
      cushionThickness: 'B',
      unitContainer: 'ED',
      procedure: 'M',
      intermediateContainer: 'E5',
      packCode: 'U',
    });
  });

  test('goes from the bare item to the box, with the cushioning between the bag and its box', async () => {
    const shipment = await awarded({ packaging: FULL, quantity: 50 });
    const [page, more] = await pagesOf('pack-sheet', shipment);
    expect(more).toBeUndefined();
    expect(page).toMatch(
      /1\. Clean and dry.*Wrap it.*\(GB\).*Heat-seal.*Cushion it.*\(JB\).*unit container.*\(ED\).*intermediate containers, 10 to each.*Pack it for shipping/,
    );
    expect(page).toContain('MIL-DTL-117');
    expect(page).toContain('The contract and MIL-STD-2073-1 govern');
    expect(page).toMatch(/RP001: .*ISPM 15/);
    expect(page).toMatch(/C19: .*TCN/);
    expect(warningsOf(shipment)).toEqual([]);
  });

  test('counts what to buy: 50 items are 25 bags and boxes, 50 unit labels and 3 intermediates', async () => {
    const [page] = await pagesOf('pack-sheet', await awarded({ packaging: FULL, quantity: 50 }));
    const list = page.split('What to buy')[1];
    expect(list).toMatch(/25 Vaporproof bag/);
    expect(list).toMatch(/\(GB\), for 25 unit packs/);
    expect(list).toMatch(/50 Unit label/);
    expect(list).toMatch(/3 Intermediate label/);
  });

  test('gives lines that are packed alike one page, and adds up their needs', async () => {
    const pages = await pagesOf(
      'pack-sheet',
      await awarded({ packaging: FULL }, { packaging: coded('QUP:001 PRES MTHD:10') }, { packaging: FULL }),
    );
    expect(pages).toHaveLength(2);
    expect(pages[0]).toMatch(/0001 VALVE.*0003 VALVE.*Method 41.* 6 Vaporproof bag/);
    expect(pages[1]).toMatch(/0002 VALVE.*Method 10/);
  });

  test.each(Object.keys(METHODS))('fits method %s on one page, with the method alone given', async (code) => {
    const pages = await pagesOf(
      'pack-sheet',
      await awarded({ packaging: coded(`QUP:001 PRES MTHD:${code}`) }),
    );
    expect(pages).toEqual([expect.stringMatching(new RegExp(`Method ${code}: .*1\\. .*Unit label`))]);
  });

  test('asks for desiccant and the Method 50 mark under method 52', async () => {
    const [page] = await pagesOf('pack-sheet', await awarded({ packaging: coded('QUP:001 PRES MTHD:52') }));
    expect(page.split('What to buy')[1]).toMatch(/6 Desiccant.*12 Unit label.*Method 50/);
  });

  test("keeps method GX's own materials when the wrap is coded as none", async () => {
    const packaging = coded('QUP:001 PRES MTHD:GX', 'WRAP MAT:00 CUSH/DUNN MAT:00');
    const [page] = await pagesOf('pack-sheet', await awarded({ packaging }));
    expect(page).toMatch(/Static-shielding.*Antistatic cushioning.*\(B9\).*ESD/);
  });

  test.each([
    ['GX WRAP MAT:K3', /static shield|Static-shielding/gi],
    ['20 WRAP MAT:GH', /greaseproof/gi],
    ['45 UNIT CONT:HA', /Metal can|Sealed container/g],
  ])("buys one material where the code does the job of the method's own: %s", async (codes, material) => {
    const [page] = await pagesOf(
      'pack-sheet',
      await awarded({ packaging: coded(`QUP:001 PRES MTHD:${codes}`) }),
    );
    expect(page.split('What to buy')[1].match(material)).toHaveLength(1);
  });

  test('explains a shelf life and a special marking code', async () => {
    const shipment = edited(await awarded({}), {
      'lines.0.specialMarking': '32',
      'lines.0.shelfMonths': '120',
    });
    expect((await pagesOf('pack-sheet', shipment))[0]).toMatch(
      /type I, 120 months.*Special marking code 32: /,
    );
  });

  test('is refused for a test alone, which would give no page', async () =>
    expect(bytesOf('pack-sheet', edited(await awarded({}), { 'lines.0.isTest': 'Y' }))).rejects.toThrow(
      /nothing to pack/,
    ));

  test('gives commercial packaging its short sheet', async () => {
    const packaging = ['PKGING DATA-QUP:001', 'SHALL BE PACKAGED IN ACCORDANCE WITH ASTM D3951.'];
    const [page] = await pagesOf('pack-sheet', await awarded({ packaging }));
    expect(page).toMatch(/ASTM D3951.*6 Unit label/);
  });

  test("quotes the award's words with their page", async () => {
    const packaging = coded('QUP:001 PRES MTHD:ZZ', 'UNIT CONT:ZZ', 'CAP BOTH PORTS AND BAG BL IN BOX ED.');
    const [page] = await pagesOf('pack-sheet', await awarded({ packaging }));
    expect(page).toMatch(/outranks the codes "CAP BOTH PORTS AND BAG BL IN BOX ED\." \(page 2\)/);
  });

  test.each([
    ['QUP:001 PRES MTHD:10 WRAP MAT:Q7', /Wrap "Q7" is not a current code/],
    ['QUP:001 PRES MTHD:10 WRAP MAT:XX', /Wrap "XX" has been withdrawn/],
    ['QUP:001 PRES MTHD:41 UNIT CONT:BL', /Bag BL is too light for method 41/],
    ['QUP:001 PRES MTHD:40 UNIT CONT:BL', /Bag BL is too light for method 40/],
    ['QUP:001 PRES MTHD:31 UNIT CONT:10', /does not say whether the bag goes in a box/],
    ['QUP:001 PRES MTHD:10 WRAP MAT:GBX', /"WRAP MAT:GBX" is not in the steps/],
    ['QUP:ZZZ PRES MTHD:10', /"QUP:ZZZ" is not in the steps or the counts/],
    ['QUP:001 PRES MTHD:10 INTRMDTE CONT QTY:ZZZ', /A code of Z points/],
    ['QUP:001 PRES MTHD:10 UNIT CONT:ZZ', /A code of Z points to words or a drawing/],
    ['QUP:001 PRES MTHD:10 PACK CODE:Q', /Pack code Q needs a packing level/],
  ])('warns of %s, on the sheet too', async (codes, warning) => {
    const shipment = await awarded({ packaging: coded(codes) });
    expect(warningsOf(shipment)).toEqual([expect.stringMatching(warning)]);
    expect((await pagesOf('pack-sheet', shipment))[0]).toMatch(warning);
  });
});

describe('unit labels', () => {
  test.each([
    ['31', 'BL', 1],
    ['31', 'ED', 2],
    ['33', 'ED', 2],
    ['41', 'ED', 2],
    ['51', 'ED', 2],
    ['42', '00', 2],
    ['52', 'ED', 2],
    ['10', 'ED', 1],
    ['43', 'ED', 1],
  ])('method %s in container %s has %i for each unit pack', async (method, container, each) => {
    const packaging = coded(`QUP:001 PRES MTHD:${method} UNIT CONT:${container}`);
    const shipment = await awarded({ packaging, quantity: 2 });
    expect(await pagesOf('unit-labels', shipment)).toHaveLength(2 * each);
  });

  test("the bag's and the box's carry the same item", async () => {
    const single = await pdfBarCodes(
      await bytesOf('unit-labels', pumps({ 'lines.0.preservation': 'M10' })),
      203,
      [0, 1],
    );
    const double = await pdfBarCodes(
      await bytesOf('unit-labels', pumps({ 'lines.0.preservation': 'M42' })),
      203,
      [0, 1, 2],
    );
    const [first, second] = single.map(([{ data }]) => data);
    expect(first).not.toBe(second);
    expect(double.map(([{ data }]) => data)).toEqual([first, first, second]);
  });
});

describe("the library's codes", () => {
  const line = (values) =>
    newRow('lines', { nsn: '4820019003317', partNumber: 'CV-1', unit: 'EA', ...values });
  const part = line({ preservation: 'M41', wrap: 'GB', unitContainer: 'ED' });

  test('fill a line that has no packaging', () =>
    expect(withPartPackaging(line(), [part])).toMatchObject({ preservation: 'M41', wrap: 'GB' }));

  test('are replaced as a whole by a later set, and kept when a line has none', () => {
    const known = newPart({ ...part, specialInstruction: 'AK100', intermediatePack: '12' });
    expect(partLearned(newPart(part), known)).toEqual(newPart(part));
    expect(partLearned(newPart(line()), known)).toEqual(known);
  });

  test.each([{ preservation: 'M10' }, { preservation: 'M41' }, { unitContainer: 'BL' }])(
    'add nothing to a line with its own %o',
    (own) => expect(withPartPackaging(line(own), [part])).toMatchObject({ ...own, wrap: '' }),
  );
});

describe('the Certificate of Conformance', () => {
  test("has the clause's words, filled in, and the lines that it covers", async () => {
    const shipment = pumps({
      shipped: '2026-12-17',
      carrier: 'LKFR',
      serviceType: 'FRT LTL',
      billOfLading: 'B778',
    });
    const [page] = await pagesOf('certificate', shipment);
    expect(page).toMatch(
      /I certify that on 12\/17\/2026, the HALYARD .* furnished the supplies or services called for by Contract No\. SPE8E9-26-D-0110, order SPE8E926F0021 via LKFR, FRT LTL on bill of lading B778 in accordance with all applicable requirements\./,
    );
    expect(page).toContain('Date of Execution: Signature: Title: The lines');
    for (const { clin, quantity, unit } of shipment.lines)
      expect(page).toContain(`${clin} ${quantity} ${unit}`);
    expect(page).toMatch(/contract administration office.*writ/);
  });

  test('leaves a blank, with a warning, for what the shipment does not say', async () => {
    const shipment = edited(pumps(), { carrier: '', serviceType: '', shipped: '2026-12-28E' });
    expect((await pagesOf('certificate', shipment))[0]).toMatch(/that on _+, .* via _+ on/);
    const warned = findingsFor('certificate', shipment).filter(({ severity }) => severity === 'warning');
    expect(warned.map(({ field }) => field)).toEqual(expect.arrayContaining(['shipped', 'carrier']));
  });
});
