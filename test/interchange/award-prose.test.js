import { PDFDocument, degrees } from '@cantoo/pdf-lib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readAwardText } from '../../src/interchange/award/file';
import { readFile } from '../../src/interchange/read-file';
import { EAST, LAYOUT_NAMES, VALVE, WEST, award, awardAsPdf, awardAsText } from '../support/awards';
import { IMPORT } from '../support/documents';

const fromText = (text) => readAwardText(text, IMPORT).awards[0];
const withLine = (changes, spec) => fromText(awardAsText({ lines: [{ ...VALVE, ...changes }], ...spec }));
const packed = (...prose) => withLine({ packaging: [...VALVE.packaging, ...prose] });
const said = ({ findings }) => findings.map(({ message }) => message).join('\n');
const awardsIn = async (bytes) => (await readFile(bytes, IMPORT)).awards;

describe("every line of an item's text is accounted for", () => {
  const ADDED = [
    'KEEP THE FLANGE DRY AT ALL TIMES, AS THE BUYER MUST.',
    'SUPPLIES/SERVICES: MUST BE NEW',
    'FRAGILE GLASS',
    'QUP:7 ZEBRA',
    'NOTE 7: TAG IT',
    'SHIP BY CAMEL ONLY.',
    'INSPECTION POINT: MOON BASE',
  ];

  test.each(LAYOUT_NAMES)(
    'in the %s layout, a line that is put anywhere is placed, shown or questioned',
    (layout) => {
      const { sectionB } = award({ layout });
      const lines = awardAsText({ layout }).split('\n');
      const start = lines.indexOf('SECTION B') + 1;
      const plain = fromText(lines.join('\n'));
      expect(plain.terms.lines[0]).toMatchObject({
        awardOnItem: '',
        awardOnPacking: '',
        awardOnShipping: '',
      });
      for (let at = 0; at <= sectionB.length; at++)
        for (const added of ADDED) {
          // Stars end an item, but they also frame a note.
          const framed = added === ADDED[0] ? `************\n${added}\n************` : added;
          const { terms, findings, questions } = fromText(lines.toSpliced(start + at, 0, framed).join('\n'));
          const kept = JSON.stringify([
            terms,
            findings,
            questions.map(({ options }) => options.map(({ label }) => label)),
          ]);
          expect(kept, `after ${sectionB[at - 1]}`).toContain(added);
        }
    },
  );

  test('a word inside a standard sentence brings the sentence up', () => {
    const { terms } = packed('PALLETIZATION SHALL NOT BE IN ACCORDANCE WITH RP001');
    expect(terms.lines[0].awardOnPacking).toBe(
      '[Page 2]\nPALLETIZATION SHALL NOT BE IN ACCORDANCE WITH RP001',
    );
  });

  test('an instruction goes to the packer, and a ban on parcel post to the shipper', () => {
    const ban = 'SHIP BY FASTEST MEANS. DO NOT USE PARCEL POST.';
    const { terms } = withLine({
      packaging: [...VALVE.packaging, 'SPECIAL PACKAGING INSTRUCTION: AK19900412 REVISION: C'],
      after: [ban],
    });
    expect(terms.lines[0]).toMatchObject({
      specialInstruction: 'AK19900412',
      awardOnPacking: expect.stringContaining('REVISION: C'),
      awardOnShipping: `[Page 2]\n${ban}`,
    });
  });

  test('a paragraph that is pasted as one long line is kept whole', () => {
    const words = Array.from({ length: 200 }, (_, i) => `WORD${i}`);
    expect(packed(words.join(' ')).terms.lines[0].awardOnPacking.split(/\s/).slice(2)).toEqual(words);
  });
});

test.each([
  [
    ['2.Change Method:', 'From: MIL-P-116, Method 20', 'To: MIL-STD-2073-1, Method 41'],
    'preservation',
    'M41',
    'Method 41',
  ],
  [['THE METHOD OF PRESERVATION', 'SHALL BE GX.'], 'preservation', 'MGX', 'SHALL BE GX'],
  [['DO NOT USE METHOD 10.'], 'preservation', 'M31', 'METHOD 10'],
  [['ICQ = 012'], 'intermediatePack', '12', 'ICQ = 012'],
  [['PUT 25 UNIT PACKS IN EACH INTERMEDIATE BOX.'], 'intermediatePack', '25', '25 UNIT PACKS'],
  [['QUP SHALL BE 10.'], 'unitPack', '10', 'QUP SHALL BE 10'],
  [['Special Marking Code 40 applies.'], 'specialMarking', '40', 'Code 40'],
  [['THE NOMENCLATURE SHALL BE OMITTED FROM THE BOX.'], 'specialMarking', '40', 'OMITTED'],
])('the prose %j is a question that quotes it', (prose, key, value, quote) => {
  const { terms, questions } = packed(...prose);
  expect([terms.lines[0][key], questions]).toMatchObject([value, [{ text: expect.stringContaining(quote) }]]);
});

test.each([
  ['METHOD 31 APPLIES, AS A WAY OF METHOD 30.'],
  ['IP025: PACKAGING, MARKING, AND SHIPPING OF HAZARDOUS MATERIALS'],
  ['IP099: NO LEAD IS ALLOWED IN PRESERVATION,', 'PACKING OR MARKING.'],
])('the prose %j asks and warns of nothing', (...prose) => {
  const { findings, questions } = packed(...prose);
  expect([findings, questions]).toEqual([[], []]);
});

test('every packaging code is read, and a placeholder is blank unless it is a code', () => {
  const packaging = [
    'PKGING DATA - MIL-STD-2073-1E',
    'QUP:001 PRES MTHD:41 CLNG/DRY:1 PRESV MAT:00',
    'WRAP MAT:N/A CUSH/DUNN MAT:NA CUSH/DUNN THKNESS:B',
    'UNIT CONT:E5 OPI:M',
    'INTRMDTE CONT:DO INTRMDTE CONT QTY:1',
    'PACK CODE:Q PACKING LEVEL: B',
  ];
  const result = withLine({ packaging, after: ['PROJ: N/A TP 2'] });
  expect(result.terms.lines[0]).toMatchObject({
    ...{
      cleaning: '1',
      preservative: '00',
      wrap: '',
      cushioning: 'NA',
      cushionThickness: 'B',
      unitContainer: 'E5',
      procedure: 'M',
    },
    ...{
      intermediateContainer: 'DO',
      intermediatePack: '1',
      packCode: 'Q',
      packLevel: 'B',
      project: '',
      transportPriority: '2',
      awardOnPacking: '',
    },
  });
  expect(said(result)).toBe('"N/A" was read as blank in 2 places, under Project code and Wrap.');
});

describe('names, rows and addresses', () => {
  const manual = (change, changes) =>
    fromText(change(awardAsText({ layout: 'manual', lines: [{ ...VALVE, ...changes }] })));
  const nameBelow = (text) => text.replace('QTY VARIANCE', 'VALVE\n,CHECK\n$&');

  test.each(['ITEM NAME: VALVE,CHECK', ',,VALVE,CHECK,', 'THIS ITEM SHALL BE BLUE.', 'NOTES:'])(
    'a description that starts %j is named VALVE,CHECK',
    (noun) => {
      expect(manual(nameBelow, { noun }).terms.lines[0].noun).toBe('VALVE,CHECK');
    },
  );

  test('clothing takes its name from below its row, and its part from its product group', () => {
    const result = manual(
      (text) => nameBelow(text).replace('SERVICES: 4820-01-900-3317', 'SERVICES: PGC: 12345'),
      { noun: 'VALVES, ALL SIZES' },
    );
    expect(result.terms.lines[0]).toMatchObject({ noun: 'VALVE,CHECK', partNumber: 'CV-220-4' });
  });

  test('a row with rules for its prices, and a test row with no PRLI, are read', () => {
    expect(manual((text) => text.replace(/\$ 212.*/, '$ ______ $ ______ .')).terms.lines).toMatchObject([
      { quantity: '6', unitPrice: '' },
    ]);
    const test =
      'CLIN PR PRLI UI QUANTITY\n0002 0000000000 EA 1.000\nNSN/MATERIAL:0001S00000053\nSECTION I -';
    expect(
      fromText(awardAsText({ layout: 'rfq' }).replace('SECTION I -', test)).terms.lines[1],
    ).toMatchObject({ clin: '0002', isTest: 'Y' });
  });

  test('one depot in two wordings is no question, and the wording that says more is kept', () => {
    const { questions, terms } = withLine({
      parcel: EAST.with(2, '40 QUARRY RD GATE 9'),
      freight: EAST.toSpliced(2, 0, ', ,'),
    });
    expect([questions, terms.lines[0]]).toMatchObject([
      [],
      { destination: EAST.join('\n'), awardOnShipping: expect.stringContaining('GATE 9') },
    ]);
  });

  test('a sentence under the forwarder is no address, and the ship-to is asked for', () => {
    const { questions, terms } = withLine({
      parcelCaption: 'FREIGHT FORWARDER:',
      parcel: ['SEVERAL FORWARDERS EXIST. SEE THE', 'BUYER'],
      freight: WEST,
    });
    expect([questions.length, terms.lines[0]]).toMatchObject([
      1,
      { destination: '', markFor: WEST.join('\n') },
    ]);
  });

  test('a refusal names its cause', () => {
    expect(
      said(manual((text) => text.replace(/ITEM NO\..*\n.*/, 'ITEM NO.\n0001\nQUANTITY\n6.000'))),
    ).toMatch(/column by column.*Drop the PDF/);
    expect(said(fromText(awardAsText().split('\nCONTINUATION')[0]))).toMatch(
      /pages of its schedule are missing/,
    );
  });
});

describe('the file as people keep it', () => {
  const SPECS = [
    {},
    {
      layout: 'manual',
      head: { contract: 'SPE9Z1-27-P-0777' },
      lines: [{ ...VALVE, noun: 'BRACKET', freight: WEST, parcel: WEST }],
    },
  ];
  const originals = Promise.all(SPECS.map((spec) => awardAsPdf(spec)));

  /** Prints the awards into one PDF, as a print to PDF does: each page drawn on a new one. */
  async function reprinted(parts) {
    const pdf = await PDFDocument.create();
    for (const { index, scale, shift, turn, isPageTurned } of parts) {
      const source = await PDFDocument.load((await originals)[index]);
      for (const drawn of await pdf.embedPdf(source, source.getPageIndices())) {
        const angle = isPageTurned ? 0 : turn;
        const page = pdf.addPage(angle % 180 ? [792, 612] : [612, 792]);
        const { width, height } = page.getSize();
        const [x, y] = {
          0: [shift, shift],
          90: [width - shift, shift],
          180: [width - shift, height - shift],
          270: [shift, height - shift],
        }[angle];
        page.drawPage(drawn, { x, y, xScale: scale, yScale: scale, rotate: degrees(angle) });
        if (isPageTurned) page.setRotation(degrees(turn));
      }
    }
    return pdf.save();
  }

  test('scaled, shifted, turned and joined pages read like the originals', async () => {
    const withoutPlaces = (awards) =>
      JSON.parse(
        JSON.stringify(awards, (key, value) => (/^(x|y|pagesBefore)$/.test(key) ? undefined : value)),
      );
    const expected = withoutPlaces(
      await Promise.all((await originals).map(async (bytes) => (await awardsIn(bytes))[0])),
    );
    const part = fc.record({
      index: fc.nat(1),
      scale: fc.integer({ min: 55, max: 97 }).map((percent) => percent / 100),
      shift: fc.nat(18),
      turn: fc.constantFrom(0, 90, 180, 270),
      isPageTurned: fc.boolean(),
    });
    await fc.assert(
      fc.asyncProperty(fc.array(part, { minLength: 1, maxLength: 3 }), async (parts) => {
        expect(withoutPlaces(await awardsIn(await reprinted(parts)))).toEqual(
          parts.map(({ index }) => expected[index]),
        );
      }),
      { seed: 24, numRuns: 25 },
    );
  });

  test("joined text is parted too, even where the second award's page 1 is missing", () => {
    const [first, second] = SPECS.map(awardAsText);
    const partsOf = (text) =>
      readAwardText(text, IMPORT).awards.map(({ terms }) => [
        terms.contract,
        ...terms.lines.map(({ noun }) => noun),
      ]);
    expect(partsOf(`${first}\n${second}`)).toEqual([
      ['SPE9Z1-27-V-0412', 'VALVE,CHECK'],
      ['SPE9Z1-27-P-0777', 'BRACKET'],
    ]);
    expect(partsOf(`${first}\n${second.slice(second.indexOf('CONTINUATION'))}`)[0]).toEqual([
      'SPE9Z1-27-V-0412',
      'VALVE,CHECK',
    ]);
  });

  test('values in form fields are read', async () => {
    const pdf = await PDFDocument.load(await awardAsPdf({ head: { contract: '', prime: [''] } }));
    const fields = {
      contract: ['SPE9Z1-27-V-0412', 45, 84, 10],
      cage: ['7QK55', 216, 154, 10],
      address: ['HALYARD MARINE INC\n27 CANAL ST\nTOLEDO OH 43604', 73, 200, 36],
    };
    for (const [name, [text, x, bottom, height]] of Object.entries(fields)) {
      const field = pdf.getForm().createTextField(name);
      field.setText(text);
      field.addToPage(pdf.getPage(0), { x, y: 792 - bottom, width: 100, height, borderWidth: 0 });
      field.setFontSize(6);
    }
    const [{ terms }] = await awardsIn(await pdf.save());
    expect(terms).toMatchObject({
      contract: 'SPE9Z1-27-V-0412',
      parties: { prime: { code: '7QK55', street: '27 CANAL ST' } },
    });
  });

  test('a portfolio gives the awards in it, and names what else it holds', async () => {
    const pdf = await PDFDocument.create();
    pdf.addPage().drawText('Open this collection in a reader.');
    for (const [i, bytes] of (await originals).entries()) await pdf.attach(bytes, `${i}.pdf`);
    await pdf.attach(Uint8Array.of(1, 2), 'notes.doc');
    const awards = await awardsIn(await pdf.save());
    expect(awards.map(({ number }) => number)).toEqual(['SPE9Z1-27-V-0412', 'SPE9Z1-27-P-0777']);
    expect(said(awards[0])).toContain('"notes.doc", in this PDF, was not read');
  });
});

describe('words that only look like a value', () => {
  test.each([
    'TEST PER MIL-STD-810 METHOD 51.',
    'INSPECT PER ASTM D3951, TEST METHOD 20.',
    'METHOD 41 IS REPLACED BY METHOD 31.',
    'NO SPECIAL MARKING IS REQUIRED.',
  ])('%s changes nothing, and asks nothing', (prose) => {
    const read = packed(prose);
    expect([read.terms.lines[0].preservation, read.questions]).toEqual(['M31', []]);
    expect(said(read)).not.toMatch(/marking/);
  });

  test.each([
    ['USE MOP 42 IN LIEU OF 31.', { preservation: 'M42' }],
    ['PRESERVATION: M41', { preservation: 'M41' }],
    ['QUP SHALL BE 2,500.', { unitPack: '2500' }],
    ['INTERMEDIATE QUANTITY SHALL BE TEN (10).', { intermediatePack: '10' }],
    ['DO NOT SHOW THE ITEM NAME ON THE BOX.', { specialMarking: '40' }],
  ])('%s is a question, which suggests %o', (prose, values) => {
    const { terms, questions } = packed(prose);
    expect(questions).toHaveLength(1);
    expect(terms.lines[0]).toMatchObject(values);
  });

  test('a quantity per unit pack is not cut at its comma', () =>
    expect(withLine({ packaging: ['QUP:2,500 PRES MTHD:10'] }).terms.lines[0].unitPack).toBe('2500'));

  test('a notice is no name', () => {
    const { noun } = withLine({ noun: 'CRITICAL APPLICATION ITEM', description: ['VALVE,CHECK'] }).terms
      .lines[0];
    expect(noun).toBe('VALVE,CHECK');
  });

  test.each([
    [EAST.toSpliced(1, 0, 'CALL 555-0100 FOR APPOINTMENT')],
    [EAST.toSpliced(2, 0, 'DELIVERIES ACCEPTED MON-FRI ONLY')],
    [EAST.toSpliced(2, 0, 'SHIP BY FASTEST TRACEABLE MEANS.')],
    [['SAME AS PARCEL POST ADDRESS']],
  ])('%j is the one depot', (freight) => {
    const { terms, questions } = withLine({ freight });
    expect([terms.lines[0].destination, questions]).toEqual([EAST.join('\n'), []]);
  });

  test('a note for all items reaches each line, wherever it stands', () => {
    const second = { ...VALVE, clin: '0002' };
    const text = awardAsText({ lines: [VALVE, second] });
    const { terms } = fromText(text.replace(/^\* \*.*$/m, '$&\nALL ITEMS SHALL BE PRESERVED METHOD 41.'));
    expect(terms.lines.map(({ preservation }) => preservation)).toEqual(['M41', 'M41']);
  });

  test("a row's NSN that differs from its description's is a warning", () =>
    expect(said(fromText(awardAsText().replace('MATERIAL:4820019003317', 'MATERIAL:4820019003399')))).toMatch(
      /NSN 4820-01-900-3399 in its row, but the description above it is of 4820019003317/,
    ));
});
