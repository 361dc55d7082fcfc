// The form, the labels and the 856 are read back independently, and each is held against what was ordered.
import Big from 'big.js';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { packLine } from '../../src/model/shipping/packing/pack-line';
import { bytesOf, m12, textOf } from '../support/documents';
import { fixture } from '../support/fixtures';
import { parseX12, pdfBarCodes, pdfTexts, uiisIn } from '../support/readers';

const NSN_FORMS = [
  (digits) => digits,
  (digits) => digits.replace(/(....)(..)(...)/, '$1-$2-$3-'),
  (digits) => `7R-${digits.slice(0, 4)}-${digits.slice(4)}-H1`,
];
const TCN_FORMS = [
  (tcn) => tcn,
  (tcn) => tcn.slice(0, 14),
  (tcn) => tcn.replace(/(.{6})(.{4})(.{4})/, '$1-$2-$3-'),
];
const UNITS = [
  ['EA', 'EA'],
  ['Each', 'EA'],
  ['Pairs', 'PR'],
  ['BX (3 EA)', 'BX'],
  ['feet', 'FT'],
];

const orderedLine = fc.record({
  niin: fc.integer({ min: 1_000_000, max: 9_999_999 }),
  nsnForm: fc.constantFrom(...NSN_FORMS),
  tcnForm: fc.constantFrom(...TCN_FORMS),
  unit: fc.constantFrom(...UNITS),
  quantity: fc.integer({ min: 1, max: 7 }),
  unitPack: fc.constantFrom('', '1', '2'),
  perBox: fc.constantFrom(undefined, 2, 4),
  hasUiis: fc.boolean(),
  hasOwnTcn: fc.boolean(),
});

function order(drawn) {
  const header = fixture('pumps.m12').split(/^CLIN/m)[0];
  const { tcn, parties } = m12(header).document;
  const lines = drawn.map((line, i) => ({
    ...line,
    clin: `000${i + 1}`,
    nsn: `533${i}01${line.niin}`,
    tcn: line.hasOwnTcn ? `N99AB16330011${i}XXX` : tcn,
    uiis: Array.from(
      { length: line.hasUiis && line.unit[1] === 'EA' ? line.quantity : 0 },
      (_, n) => `D${parties.prime.code}P${i}-${700 + n}`,
    ),
  }));
  const text = lines.flatMap((line, i) => [
    ...[
      `CLIN: ${line.clin}`,
      `NSN: ${line.nsnForm(line.nsn)}`,
      `PN: P${i}-`,
      'NOUN: SEAL',
      `QTY: ${line.quantity}`,
    ],
    ...[`UI: ${line.unit[0]}`, 'UNITPRC: 2.50', `QUP: ${line.unitPack}`, 'WEIGHT: 2', 'CUBE: 1'],
    ...line.uiis.map((uii) => `UID: ${uii}`),
    ...(line.hasOwnTcn ? [`REM: DOCKMARK lines.${i}.ownTcn = "${line.tcnForm(line.tcn)}"`] : []),
  ]);
  const shipment = lines.reduce(
    (packed, { perBox }, i) => packLine(packed, i, perBox && new Big(perBox)),
    m12(header, ...text).document,
  );
  return { lines, document: shipment };
}

async function labelsOf(id, shipment) {
  const bytes = await bytesOf(id, shipment);
  const texts = await pdfTexts(bytes);
  return (await pdfBarCodes(bytes, 203)).map((symbols, i) => {
    const { data } = symbols.find(({ format }) => format === 'PDF417');
    const field = (pattern) => data.split(/[\x1d\x1e]/).flatMap((text) => pattern.exec(text)?.[1] ?? [])[0];
    return {
      text: texts[i],
      data,
      field,
      nsn: field(/^N(\d{13})$/),
      linear: symbols.map((symbol) => symbol.data),
    };
  });
}

const total = (quantities) => quantities.reduce((sum, quantity) => sum + Number(quantity), 0);

test('the form, the labels and the 856 agree on every NSN, quantity, TCN and UII', () =>
  fc.assert(
    fc.asyncProperty(fc.array(orderedLine, { minLength: 1, maxLength: 3 }), async (drawn) => {
      const { lines, document: shipment } = order(drawn);
      const form = (await pdfTexts(await bytesOf('dd250', shipment))).join('\n');
      const segments = parseX12(await textOf('856', shipment)).segments.map((segment) => segment.join('^'));
      const [head, ...loops] = segments.join('\n').split(/^(?=LIN)/m);
      const [formHead, ...formLines] = form.split(/^(?=000\d\s)/m);
      const marked = [await labelsOf('unit-labels', shipment), await labelsOf('exterior-labels', shipment)];
      const shipping = await labelsOf('shipping-labels', shipment);
      expect([loops.length, formLines.length]).toEqual([lines.length, lines.length]);

      lines.forEach(({ nsn, quantity, unit: [, unit], tcn, uiis, hasOwnTcn }, i) => {
        const uiisOf = (text) => text.match(/\bD\w{5}P\d-\d+/g) ?? [];
        expect(formLines[i].replaceAll('-', '')).toContain(nsn);
        expect(formLines[i]).toMatch(new RegExp(`(^|\\s)${quantity}\\s+${unit}\\s+2\\.50`));
        expect(hasOwnTcn ? formLines[i] : formHead + formLines.at(-1)).toContain(tcn);
        expect(uiisOf(formLines[i])).toEqual(uiis);

        expect(loops[i]).toContain(`^FS^${nsn}^`);
        expect(loops[i]).toContain(`SN1^^${quantity}^${unit}\n`);
        expect(hasOwnTcn ? loops[i] : head).toContain(hasOwnTcn ? `TCN ${tcn}` : `REF^TG^${tcn}`);
        expect(uiisOf(loops[i])).toEqual(uiis);

        for (const labels of marked.map((all) => all.filter((label) => label.nsn === nsn))) {
          expect(total(labels.map(({ text }) => new RegExp(`^(\\d+) ${unit}`, 'm').exec(text)[1]))).toBe(
            quantity,
          );
          // A label names five items at most; its list has the rest.
          if (!labels.some(({ text }) => text.includes('LIST INSIDE')))
            expect(labels.flatMap(({ data }) => uiisIn(data))).toEqual(uiis);
          else expect(labels.flatMap(({ data }) => uiisIn(data))).toEqual(uiis.slice(0, 5));
        }

        const pieces = shipping.filter((label) => label.nsn === nsn);
        expect(total(pieces.map(({ field }) => field(new RegExp(`^7Q(\\d+)${unit}$`))))).toBe(quantity);
        for (const { field, linear, text } of pieces) {
          expect([field(/^JKUSM(.*)/), linear[0]]).toEqual([tcn, tcn]);
          expect(text).toContain(tcn);
        }
      });
    }),
    { seed: 129, numRuns: 12, endOnFailure: true },
  ));
