import fc from 'fast-check';
import { HEADER_SHAPE, PARTY_SHAPE, SHAPES, restoreDocument } from '../../src/model/document/record';
import { ROLE_NAMES } from '../../src/model/fields/party';
import { readValue } from '../../src/model/fields/read';
import { TODAY } from './documents';

const AWKWARD = [
  '=1+1',
  '+A',
  '-5',
  '@x',
  "'q",
  'a\\nb',
  'a\\b',
  'A|B',
  '1 - 9',
  'AUTO',
  'CLOSE',
  'Total',
  '"x",y',
  'a\nb',
  '–',
  '12',
  '1,5',
  'x'.repeat(300),
  '^XZ~*>:',
];
export const anyText = fc.oneof(
  fc.constantFrom(...AWKWARD),
  fc.string(),
  fc.string({ unit: 'binary', maxLength: 6 }),
);

/** Whatever can be typed into some of a row's fields, as the editor would store it. */
function row({ fields, lists }, depth) {
  const entry = fc.constantFrom(...Object.entries(fields)).chain(([key, field]) => {
    const typed = fc.oneof(
      anyText,
      fc.constantFrom('Y', '11/30/2026', '0001', ...Object.keys(field.choices ?? {})),
    );
    return typed.map((text) => [key, readValue(text, field, TODAY).value]);
  });
  const inner = Object.fromEntries(
    (depth ? lists : []).map((name) => [name, fc.array(row(SHAPES[name], depth - 1), { maxLength: 2 })]),
  );
  return fc
    .tuple(fc.array(entry, { maxLength: 8 }), fc.record(inner))
    .map(([entries, own]) => ({ ...Object.fromEntries(entries), ...own }));
}

const parties = fc.dictionary(fc.constantFrom(...ROLE_NAMES), row(PARTY_SHAPE, 0), { maxKeys: 3 });

export const anyShipment = fc
  .tuple(row(HEADER_SHAPE, 3), parties)
  .map(([header, some]) => restoreDocument({ ...header, parties: some }));
