import type { Award, SourceLine } from '../../interchange/award/award';
import { choicesOf } from '../../model/fields/packaging-tables';
import { HEADER_FIELDS, type ContractDocument, type Party } from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import { LINE_FIELDS } from '../../model/fields/line';
import { ROLES, ROLE_NAMES } from '../../model/fields/party';
import { TERM_KEYS } from '../../model/library/contracts';
import { usDate } from '../../model/values/dates';
import { decimal, formatMoney } from '../../model/values/decimal';
import { joined, lookUp } from '../../model/values/text';

/** One value of an award, as a clerk reads it. */
export interface ShownValue {
  caption: string;
  text: string;
  source?: SourceLine;
}

type Sources = Award['sources'];

function inWords(value: string, field: Field): string {
  const { kind } = field;
  const name = lookUp(choicesOf(field) ?? {}, value);
  if (name) return kind === 'choice' || name.startsWith(value) ? name : `${value} (${name})`;
  if (kind === 'flag') return value === 'Y' ? 'Yes' : 'No';
  if (kind === 'money') return formatMoney(decimal(value)) || value;
  return kind === 'date' ? usDate(value) : value;
}

/** An answered value comes from the line of its answer. */
export function answeredSources({ sources, questions }: Award, answers: (number | undefined)[]): Sources {
  const answered = questions.flatMap(({ options }, i) => {
    const { values = {}, source } = options[answers[i] ?? -1] ?? {};
    return source ? Object.keys(values).map((path) => [path, source]) : [];
  });
  return { ...sources, ...Object.fromEntries(answered) };
}

const shown = (field: Field, value: string, source?: SourceLine): ShownValue[] =>
  value ? [{ caption: field.caption, text: inWords(value, field), source }] : [];

export const termValues = (terms: ContractDocument, total: string, sources: Sources): ShownValue[] => [
  ...TERM_KEYS.flatMap((key) => shown(HEADER_FIELDS[key], terms[key], sources[key])),
  ...shown({ caption: 'Total', kind: 'money' }, total, sources.total),
];

const addressOf = ({ code, name, street, city, state, postal, country }: Party): string =>
  joined([joined([code, name]), street, joined([city, state, postal, country])], '\n');

export const partyValues = ({ parties }: ContractDocument, sources: Sources): ShownValue[] =>
  ROLE_NAMES.flatMap((role) =>
    shown(
      { caption: ROLES[role].caption, kind: 'lines' },
      addressOf(parties[role]),
      sources[`parties.${role}.name`] ?? sources[`parties.${role}.code`],
    ),
  );

export const lineValues = ({ lines }: ContractDocument, index: number, sources: Sources): ShownValue[] =>
  (Object.keys(LINE_FIELDS) as (keyof typeof LINE_FIELDS)[])
    .filter((key) => !key.startsWith('awardOn'))
    .flatMap((key) => shown(LINE_FIELDS[key], lines[index]?.[key] ?? '', sources[`lines.${index}.${key}`]));
