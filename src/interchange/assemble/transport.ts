import { HEADER_FIELDS, newRow } from '../../model/document/record';
import { readValue } from '../../model/fields/read';
import { quoted } from '../../model/values/text';
import type { Apply } from './draft';
import { keepUnknown } from './unknown';

export const applyTracking: Apply = (draft, statement) => {
  for (const number of statement.value.split(/[\n;,]/).map((part) => part.trim().toUpperCase())) {
    if (!number || draft.trackingNumbers.has(number)) continue;
    draft.trackingNumbers.add(number);
    draft.put(
      draft.append(draft.header, 'tracking', newRow('tracking'), statement),
      'number',
      statement,
      number,
    );
  }
};

/** "Best way" or a local firm's name is not a carrier code. In the carrier field it would block WAWF. */
export const applyCarrier: Apply = (draft, statement) => {
  const { problem } = readValue(statement.value, HEADER_FIELDS.carrier, draft.today);
  if (!problem || /SCAC/i.test(statement.keyword)) return draft.put(draft.header, 'carrier', statement);
  keepUnknown(
    draft,
    statement,
    `Dockmark does not know the carrier ${quoted(statement.value)}. Type its four-letter code (SCAC) under Carrier.`,
  );
};
