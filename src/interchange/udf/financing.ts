import { newRow, type Line } from '../../model/document/record';
import type { RoleName } from '../../model/fields/party';
import { joined, quoted } from '../../model/values/text';
import { FINANCING_PARTIES } from '../../model/wawf/sftp/financing-layout';
import type { Draft, Place, Statement } from '../assemble/draft';

/** A line's fields by the last part of their names in the layout. */
export type Values = Record<string, string>;

/** Puts one line of the file in the document. */
export type Take = (draft: Draft, values: Values, statement: Statement) => void;

function putAll(
  draft: Draft,
  place: Place,
  values: Values,
  statement: Statement,
  keys: Record<string, string> = {},
): void {
  for (const [name, value] of Object.entries(values))
    if (value) draft.put(place, keys[name] ?? name, statement, value);
}

const header =
  (keys?: Record<string, string>): Take =>
  (draft, values, statement) =>
    putAll(draft, draft.header, values, statement, keys);

const onLine =
  (keys?: Record<string, string>): Take =>
  (draft, values, statement) =>
    putAll(draft, draft.currentLine(statement), values, statement, keys);

const partyPlace = (draft: Draft, role: RoleName): Place => ({
  row: draft.document.parties[role],
  path: `parties.${role}`,
});

const code =
  (role: RoleName, name: string): Take =>
  (draft, values, statement) => {
    const own = values[name] ?? '';
    const extension = values[`${name}Extension`] ?? '';
    if (role === 'prime') putAll(draft, draft.header, { primeExtension: extension }, statement);
    else if (own.length !== 6 && extension)
      draft.report(
        'error',
        `parties.${role}.code`,
        statement,
        `${quoted(own)} has an extension, but is not a DoDAAC of 6 characters.`,
      );
    putAll(draft, partyPlace(draft, role), { code: role === 'prime' ? own : own + extension }, statement);
  };

const address =
  (role: RoleName): Take =>
  (draft, values, statement) => {
    const all = (name: string): string =>
      joined(
        [1, 2, 3, 4].map((i) => values[`${name}${i}`]),
        '\n',
      );
    const { city = '', state = '', postal = '', country = '', militaryLocation = '' } = values;
    const [office = '', area = ''] = militaryLocation.split(/\s+/);
    const lacking = (['name', 'street'] as const).find((part) => all(part) && !values[`${part}1`]);
    if (lacking)
      draft.report(
        'error',
        `parties.${role}.${lacking}`,
        statement,
        `The ${lacking} must start in field ${lacking === 'name' ? 1 : 4}.`,
      );
    if (city && !state)
      draft.report(
        'error',
        `parties.${role}.state`,
        statement,
        'Field 9 needs the state, or NA where there is none.',
      );
    if (militaryLocation && values.militaryQualifier !== 'AR')
      draft.report('error', `parties.${role}.city`, statement, 'A military address needs AR in field 12.');
    putAll(
      draft,
      partyPlace(draft, role),
      {
        name: all('name'),
        street: all('street'),
        city: office || city,
        state: area || state,
        postal,
        country,
      },
      statement,
    );
  };

const lastEvent = ({ row, path }: Place<Line>): Place | undefined =>
  row.events.length
    ? { row: row.events.at(-1) as object, path: `${path}.events.${row.events.length - 1}` }
    : undefined;

/** What each label's line sets (PBP/CIF guide, 1.2 to 1.41). */
export const TAKES: Record<string, Take> = {
  A: header({ userId: 'submitter' }),
  B: header({ formType: 'form' }),
  D: header({ action: 'fileAction' }),
  '1': header({ issueDate: 'orderDate' }),
  ...Object.fromEntries(['1A', '1B', '1D', '2', '3', '17'].map((label) => [label, header()])),
  '2D': header({ address: 'emails' }),
  '4': header({ fms: 'isFms' }),
  ...Object.fromEntries(
    FINANCING_PARTIES.flatMap(({ role, name, labels }) => [
      [labels[0], code(role, name)],
      [labels[1], address(role)],
    ]),
  ),
  '13': (draft, { clin = '' }, statement) => void draft.startLine({ ...statement, value: clin }),
  '13A': onLine({
    aai: 'accountingId',
    acrnCode: 'lineAcrn',
    acrnAmount: 'lineAcrnAmount',
    sdn: 'standardDocument',
  }),
  '13B': onLine(),
  '14': (draft, values, statement) =>
    putAll(
      draft,
      draft.append(draft.currentLine(statement), 'events', newRow('events'), statement),
      values,
      statement,
    ),
  '14A': (draft, values, statement) => {
    const line = draft.currentLine(statement);
    putAll(
      draft,
      lastEvent(line) ?? draft.append(line, 'events', newRow('events'), statement),
      values,
      statement,
      { text: 'description' },
    );
  },
  '14B': (draft, values, statement) =>
    putAll(
      draft,
      draft.append(draft.currentLine(statement), 'acrns', newRow('acrns'), statement),
      values,
      statement,
    ),
  '15': (draft, { quantity, unit }, statement) => {
    if (quantity !== '1' || unit !== 'EA')
      draft.report('error', draft.currentLine(statement).path, statement, 'Line 15 must be 1^EA.');
  },
  '16': onLine({ amount: 'statedAmount' }),
  '18': header({ text: 'comments' }),
  // Line 19 sets nothing: it follows from the 19A lines, and is checked against them.
  '19': () => undefined,
  '19A': (draft, values, statement) =>
    putAll(
      draft,
      draft.append(draft.header, 'attachments', newRow('attachments'), statement),
      values,
      statement,
    ),
  '20': (draft, { kind = '', ...values }, statement) => {
    if (!/^(ACRN|FMS)$/i.test(kind))
      draft.report(
        'error',
        '',
        statement,
        `Line 20 must start with ACRN or FMS, not ${quoted(kind)}. It was read as ACRN.`,
      );
    const list = /^FMS$/i.test(kind) ? 'fmsShares' : 'acrnShares';
    putAll(draft, draft.append(draft.header, list, newRow(list), statement), values, statement);
  },
};
