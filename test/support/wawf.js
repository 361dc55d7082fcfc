import { newRow } from '../../src/model/document/record';
import { pumps, textOf } from './documents';
import { parseX12 } from './readers';

export const rows = (list, ...values) => values.map((row) => newRow(list, row));

export const tag = (serial) => `2F12037514B3535${String(serial).padStart(9, '0')}`;

export const box = (serial, contents, packs = []) =>
  newRow('packs', {
    level: 'exterior',
    tag: serial ? tag(serial) : '',
    packs,
    contents: rows('contents', ...contents),
  });

export const PUMPS = { clin: '0001AB', quantity: '3' };
export const GASKETS = { clin: '0002', quantity: '25' };

/** The pumps, on a DD 1149 to the Government. */
export const transfer = (changes = {}) =>
  pumps({
    form: 'DD1149',
    transferType: 'VG',
    aco: 'S9902A',
    pco: 'SPE8E9',
    'lines.0.propertyCategory': 'E',
    ...changes,
  });

/** The pumps, repaired. */
export const repair = (changes = {}) =>
  pumps({ repair: 'Y', aco: 'S9902A', pco: 'SPE8E9', 'lines.1.itemsRepaired': '25', ...changes });

export const GAINING = { gainingContract: 'N0002426C0117', gainingAco: 'S9903A', gainingPco: 'N00024' };

/** A file's first transaction set, a segment to a string. */
export const segmentsOf = async (...args) =>
  parseX12(await textOf(...args)).segments.map((segment) => segment.join('^'));
