import { newRow } from '../../model/document/record';
import type { Apply } from './draft';

/** Reads a value such as `AA $10000.00` into a new row, one of the pattern's groups to each key. */
const applyRow =
  (list: 'acrns' | 'milstrips' | 'productIds', pattern: RegExp, keys: string[]): Apply =>
  (draft, statement) => {
    if (!statement.value) return;
    const place = draft.append(draft.currentLine(statement), list, newRow(list), statement);
    const parts = pattern.exec(statement.value.replace(/\s+/g, ' '))?.slice(1) ?? [statement.value];
    keys.forEach((key, i) => parts[i] && draft.put(place, key, statement, parts[i]));
  };

export const applyAcrn = applyRow('acrns', /^(\w+)(?: |(?=\\?\$))(.+)$/, ['code', 'amount']);
export const applyMilstrip = applyRow('milstrips', /^(\S+)(?: ([A-Z]{2}))?(?: ([\d,.]+))?$/i, [
  'number',
  'unit',
  'quantity',
]);
export const applyProductId = applyRow('productIds', /^(\S\S) (.+)$/, ['qualifier', 'id']);

/** The DD 1149's container summary may come by row or by column. */
export const applyRecap =
  (key: string): Apply =>
  (draft, statement) => {
    const index = draft.recapCounts.get(key) ?? 0;
    draft.recapCounts.set(key, index + 1);
    const row =
      draft.document.recap[index] ?? draft.append(draft.header, 'recap', newRow('recap'), statement).row;
    draft.put({ row, path: `recap.${index}` }, key, statement);
  };
