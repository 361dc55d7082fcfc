import Big from 'big.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { valueAt, withValue } from '../../src/model/document/paths';
import { HEADER_SHAPE, SHAPES, newDocument, restoreDocument } from '../../src/model/document/record';
import { storedText } from '../../src/model/document/stored-text';
import { restoreParts, textParts } from '../../src/model/document/text-parts';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { dd250 } from '../../src/forms/dd250/dd250';
import { LABEL_KINDS } from '../../src/outputs/labels/kinds';
import { DocumentCheck } from '../../src/outputs/document-check';
import { printedBy } from '../../src/outputs/steps/print';
import { outputById } from '../../src/outputs/list';
import { checkAndPreview } from '../../src/ui/worker/check-document';
import { edited, job, pumps } from '../support/documents';

const uiis = (count) => Array.from({ length: count }, (_, i) => ({ uii: `D7QK55PMP-40B${2001 + i}` }));

/** Something for each remembered result to be wrong about: a list, notes, a shelf life and a foreign letter. */
const START = restoreDocument(
  pumps({
    'lines.0.quantity': '7',
    'lines.0.items': uiis(7),
    'lines.1.noun': 'GASKET, Ø 9',
    'lines.1.notes': 'KEEP DRY',
    'lines.1.shelfStart': 'MFD DATE 11/26',
    'lines.1.shelfEnd': 'EXP DATE 11/28',
  }),
);

const SINGLE_EDITS = {
  'parties.prime.code': '1ABC2',
  contract: 'SPE8E9-26-D-0999',
  order: '0007',
  shipmentNumber: 'HLM0005',
  finalShipment: 'Y',
  shipped: '2029-01-05',
  shipType: 'S',
  repair: 'Y',
  printNotes: 'N',
  sendNotes: 'N',
  pageBreak: 'Y',
  subcontract: 'PO-77',
  'lines.0.clin': '0003',
  'lines.0.quantity': '9',
  'lines.0.unitPack': '2',
  'lines.0.items.1.uii': 'D7QK55PMP-40B2001',
  'lines.1.items': START.lines[0].items.slice(0, 1),
  'lines.1.unit': 'each',
  lines: START.lines.toReversed(),
};

const OUTPUT_IDS = ['', 'unit-labels', 'exterior-labels', 'serial-lists', 'iuid-marks', '856'];

const reportOn = (document, outputId, itsJob) =>
  checkAndPreview({
    document: textParts(document),
    job: itsJob,
    known: [],
    outputId,
    page: 0,
    withStandings: false,
  });

/** Each document is checked after the one before it, and then again with nothing remembered. */
function expectAsFresh(steps) {
  const inTurn = steps.map((step) => reportOn(...step));
  steps.forEach((step, i) => {
    reportOn(newDocument(), '', job());
    expect(inTurn[i], `step ${i}`).toEqual(reportOn(...step));
  });
}

const printedJob = (document) =>
  job({}, { printed: printedBy(outputById('packet'), new DocumentCheck(document, job())) });

describe.each([
  ['loose', START],
  ['packed', packLine(START, 0, new Big(6))],
])('the report after an edit of a %s shipment', (_, start) => {
  const printed = printedJob(start);

  it.each(Object.entries(SINGLE_EDITS))('is that of a fresh check: %s', (path, value) => {
    const after = withValue(start, path, value);
    reportOn(start, '', printed);
    expectAsFresh([[after, '', printed]]);
  });

  it('follows the settings and the day', () => {
    const jobs = [
      job({ describeExterior: !job().settings.describeExterior }),
      job({ barCodes: 'pdf417' }),
      job({ barCodes: 'code39' }),
      { ...job(), today: '1999-01-01' },
    ];
    expectAsFresh([job(), ...jobs].map((itsJob) => [start, 'exterior-labels', itsJob]));
  });

  it('is that of a fresh check, through seeded edits of any field', () => {
    const fields = [
      ...Object.entries(HEADER_SHAPE.fields).filter(([key]) => key !== 'form'),
      ...['lines.0', 'lines.1'].flatMap((at) =>
        Object.entries(SHAPES.lines.fields).map(([key, field]) => [`${at}.${key}`, field]),
      ),
      ...Object.entries(SHAPES.items.fields).map(([key, field]) => [`lines.0.items.2.${key}`, field]),
    ];
    const edit = fc
      .constantFrom(...fields)
      .chain(([path, { choices = {} }]) =>
        fc.tuple(fc.constant(path), fc.constantFrom('', 'Y', 'N', '4', 'É~1', ...Object.keys(choices))),
      );
    const step = fc.tuple(fc.array(edit, { minLength: 1, maxLength: 5 }), fc.constantFrom(...OUTPUT_IDS));
    expectAsFresh(
      fc
        .sample(step, { seed: 18, numRuns: 20 })
        .map(([edits, id]) => [edited(start, Object.fromEntries(edits)), id, printed]),
    );
  });
});

/** What every label says, and every mark of the DD 250. */
const allSaid = (document, itsJob) => [
  LABEL_KINDS.map((kind) => kind.contents(document, itsJob)),
  dd250(document, itsJob.options.copy),
];

/** The same, with every label drawn, which is too slow for hundreds of edits. */
const allPrinted = (document, itsJob) => [
  allSaid(document, itsJob),
  LABEL_KINDS.flatMap((kind) => {
    const { stock, dpi } = kind.press(itsJob);
    return kind.labels(document, itsJob).map(({ name, rfidTag, draw }) => [name, rfidTag, draw(stock, dpi)]);
  }),
];

describe('what is printed after an edit', () => {
  const start = packLine(START, 0, new Big(6));

  function expectPrintedAsFresh(document, itsJob, message, print = allPrinted) {
    const [kept, fresh] = [document, structuredClone(document)].map((one) =>
      JSON.stringify(print(one, itsJob)),
    );
    expect(kept === fresh, message).toBe(true);
  }

  // One at a time, since a change in a value that a cache lists would hide one that it leaves out.
  it('is what a fresh copy prints, through seeded edits of every value outside the lines', () => {
    const fields = [
      ...Object.entries(HEADER_SHAPE.fields).filter(([key]) => key !== 'form'),
      ...['prime', 'shipTo', 'markFor'].map((role) => [`parties.${role}.code`, {}]),
    ];
    const order = fc.shuffledSubarray(fields, { minLength: fields.length });
    let document = start;
    allPrinted(document, job());
    for (const [path, { choices = { Y: '' } }] of fc.sample(order, { seed: 28, numRuns: 1 })[0]) {
      const value = [...Object.keys(choices), 'N'].find((choice) => choice !== valueAt(document, path));
      document = withValue(document, path, value);
      expectPrintedAsFresh(document, job(), path, allSaid);
    }
  });

  it.each(Object.entries(SINGLE_EDITS))('is what a fresh copy prints: %s', (path, value) => {
    allPrinted(start, job());
    expectPrintedAsFresh(withValue(start, path, value), job());
  });

  it('follows each switch in the settings, and the bar codes', () => {
    const switched = Object.entries(job().settings).flatMap(([key, value]) =>
      typeof value === 'boolean' ? [{ [key]: !value }] : [],
    );
    for (const change of [...switched, { barCodes: 'pdf417' }, { barCodes: 'code39' }]) {
      allPrinted(start, job());
      expectPrintedAsFresh(start, job(change), JSON.stringify(change));
    }
  });
});

describe('a document in parts', () => {
  const packed = packLine(START, 0, new Big(6));

  it('is restored as from its stored text', () => {
    expect(restoreParts(textParts(packed)).document).toEqual(restoreDocument(storedText(packed)));
  });

  it('keeps the lines and containers that an edit left alone', () => {
    const before = restoreParts(textParts(packed));
    const { document } = restoreParts(textParts(withValue(packed, 'lines.1.noun', 'SEAL')), before);
    expect(document.lines[1].noun).toBe('SEAL');
    expect(document.lines[0]).toBe(before.document.lines[0]);
    expect(document.packs).toBe(before.document.packs);
  });
});
