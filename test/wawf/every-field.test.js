import { expect, test } from 'vitest';
import { HEADER_SHAPE, SHAPES, newRow } from '../../src/model/document/record';
import { PARTY_FIELDS, ROLE_NAMES } from '../../src/model/fields/party';
import { valueAt, withValue } from '../../src/model/document/paths';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { job, pumps } from '../support/documents';
import { GAINING, repair, transfer } from '../support/wawf';
import { NO_USE } from './no-use';

/** Containers have tests of their own, and the other lists belong to payment requests. */
const OTHER_LISTS = ['packs', 'events', 'fmsShares', 'acrnShares', 'programs'];

const pathsIn = ({ fields, lists }, prefix) => [
  ...Object.entries(fields).map(([key, field]) => [prefix + key, field]),
  ...lists
    .filter((list) => !OTHER_LISTS.includes(list))
    .flatMap((list) => pathsIn(SHAPES[list], `${prefix}${list}.0.`)),
];

const CATALOGUE = [
  ...pathsIn(HEADER_SHAPE, ''),
  ...ROLE_NAMES.flatMap((role) =>
    Object.entries(PARTY_FIELDS).map(([key, field]) => [`parties.${role}.${key}`, field]),
  ),
];

const BY_KIND = {
  number: '7',
  money: '17.00',
  date: '2026-11-09',
  month: '11/26',
  clin: '0007',
  nsn: '5305-00-900-7777',
  location: 'W77XY7',
  postal: '44107',
  emails: 'desk@example.com',
};

/** Choices that say what a blank says. */
const NEUTRAL = ['N', 'NS'];

function otherValue(field, present) {
  if (field.kind === 'flag')
    return field.whenBlank?.({ shipmentNumber: '' }) ? 'N' : present === 'Y' ? 'N' : 'Y';
  if (field.choices)
    return Object.keys(field.choices).findLast((choice) => choice !== present && !NEUTRAL.includes(choice));
  return BY_KIND[field.kind] ?? 'QX7'.slice(0, field.length);
}

/** With a row wherever the path has one. */
function withRows(shipment, path) {
  const keys = path.split('.');
  return keys.reduce((result, key, i) => {
    const list = keys.slice(0, i).join('.');
    return key === '0' && !valueAt(result, list).length
      ? withValue(result, list, [newRow(keys[i - 1])])
      : result;
  }, shipment);
}

function outcome(output, shipment) {
  const documentCheck = new DocumentCheck(shipment, job());
  const product = output.produce(documentCheck.spelledFor(output).document, job());
  return {
    made: product.text ?? JSON.stringify([product.copySheet.lead, product.copySheet.rows]),
    findings: documentCheck.findingsFor(output),
  };
}

/** What some fields need beside them to mean anything. */
const CONTEXT = { billOfLading: 'BL77', 'lines.0.notes': 'HANDLE WITH CARE' };

const changed = (valid, changes) => (context) => valid({ ...context, ...changes });
const MOVED = { transferDate: '2026-12-05', 'parties.shipFrom.code': 'N99AB1' };

/** A document can change between these two, and keeps its values. */
const WAWF_FORMS = ['DD250', 'DD1149'];

test.each([
  ['856-property', changed(transfer, { ...MOVED, transferType: 'RGV' })],
  ['856-property', changed(transfer, { ...MOVED, ...GAINING, transferType: 'RSV' })],
  ['856-property', changed(transfer, { ...MOVED, ...GAINING, transferType: 'CC' })],
  ['copy-sheet', changed(repair, { wawfDocument: 'INVOICE' })],
  ['856', pumps],
  ['857', pumps],
  ['857-reparables', repair],
  ['856-property', transfer],
  ['udf', pumps],
  ['copy-sheet', pumps],
  ['copy-sheet', repair],
  ['copy-sheet', transfer],
])(
  '%s (%#) carries each field, or says that it cannot, or has no use for it',
  (id, valid) => {
    const output = outputById(id);
    const base = valid(CONTEXT);
    const before = outcome(output, base);
    const said = new Set(before.findings.map(({ field, message }) => field + message));
    const belied = [];
    const silent = CATALOGUE.filter(([path, field]) => {
      const isOfAnotherForm = field.forms && !field.forms.some((form) => WAWF_FORMS.includes(form));
      if (
        path === 'form' ||
        isOfAnotherForm ||
        NO_USE.some(([, pattern, ids = [id]]) => ids.includes(id) && pattern.test(path.replace(/\.\d+/g, '')))
      )
        return false;
      const start = withRows(base, path);
      const after = outcome(output, withValue(start, path, otherValue(field, valueAt(start, path))));
      // A finding may stand on the list that holds the field, or on the field that it needs beside it.
      const stem = (one) =>
        one.replace(/(\.\d+\.\w+\.\d+\.|^\w+s\.\d+\.(?=\w+$)(?<!lines\.0\.)|currentPart)\w+$/, '$1');
      const isNamed = ({ field: named, message }) =>
        named === path ||
        (path.endsWith('sendNotes') && named === 'lines.0.notes') ||
        (path.startsWith(`${named}.`) && message.includes('is not sent')) ||
        (named && !said.has(named + message) && (path.startsWith(`${named}.`) || stem(named) === stem(path)));
      const isSame = after.made === (start === base ? before : outcome(output, start)).made;
      if (!isSame && after.findings.some((one) => one.field === path && /belongs to a DD/.test(one.message)))
        belied.push(path);
      return isSame && !after.findings.some(isNamed);
    });
    expect({ silent: silent.map(([path]) => path), belied }).toEqual({ silent: [], belied: [] });
  },
  120_000,
);
