import { newParty, type Party } from '../../model/document';
import { ROLES, M12_ROLES, ROLE_NAMES, usageOf, type RoleName } from '../../model/fields/party';
import { addressLines } from '../../model/shipment';
import { lookUp, quoted, squashed } from '../../model/text';
import { ONLY_ONE, type Apply, type Draft, type Place } from './draft';
import { keepUnknown } from './unknown';

/** CITY, ST ZIP; also APO AE 09012 and a Canadian province with its postal code. */
const LOCALITY = /^(.{1,60}?)[, ]+([A-Z]{2})[, ]+(\d{3,5}(?:-\d{4})?|\d{9}|[A-Z]\d[A-Z] ?\d[A-Z]\d)$/i;
const STREET = /^(\d|P\.? ?O\.? ?BOX\b|BOX\b|BLDG\b|BUILDING\b|UNIT\b|PSC\b|SUITE\b|ONE\b)/i;

export const endsAnAddress = (text: string): boolean =>
  LOCALITY.test(text.slice(text.lastIndexOf('\\') + 1).trim());

/**
 * Splits `CODE\NAME\STREET\CITY, ST ZIP`. Lines keep their order whichever part they land in,
 * so an address with no city line that can be told still prints as it was typed.
 */
export function splitAddress(text: string): Party {
  const lines = text.split(/[\\\n]/).map((line) => line.trim());
  // A first line with a space in it is a name whose code was left out.
  const code = /\s/.test(lines[0] ?? '') ? '' : (lines.shift() ?? '');
  while (lines.at(-1) === '') lines.pop();

  const hasCountry = /^[A-Z]{2,3}$/i.test(lines.at(-1) ?? '') && LOCALITY.test(lines.at(-2) ?? '');
  const country = hasCountry ? (lines.pop() ?? '') : '';
  const locality = LOCALITY.exec(lines.at(-1) ?? '');
  const isPostal = locality && (lines.length > 1 || /,|^[ADF]PO /i.test(locality[0]));
  const [, city = '', state = '', postal = ''] = isPostal ? locality : [];
  if (isPostal) lines.pop();

  const found = lines.findIndex((line, i) => i > 0 && STREET.test(line));
  let split = found > 0 ? found : isPostal && lines.length > 1 ? lines.length - 1 : lines.length;
  // A field drops blank lines at its ends, so a blank line must fall inside one.
  if (lines[split - 1] === '') split = lines.length;
  return newParty({
    code,
    name: lines.slice(0, split).join('\n'),
    street: lines.slice(split).join('\n'),
    city,
    state,
    postal,
    country,
  });
}

const partyOf = (draft: Draft, role: RoleName): Place<Party> => ({
  row: draft.shipment.parties[role],
  path: `parties.${role}`,
});

export const applyAddress =
  (role: RoleName): Apply =>
  (draft, statement) => {
    const place = partyOf(draft, role);
    const { code, ...address } = splitAddress(statement.value);
    const hasAddress = Object.values(address).some(Boolean);
    const earlier = draft.sources.get(`${place.path}.name`);
    if (earlier && (hasAddress || code.toUpperCase() !== place.row.code)) {
      const first = draft.addressTexts.get(role);
      if (first === squashed(statement.value)) return;
      const already = `${statement.keyword} was already given on line ${earlier}`;
      if (draft.lines.length)
        return draft.report(
          'error',
          `${place.path}.name`,
          statement,
          `${already}, and line ${statement.line} gives ${quoted(statement.value)}. ${ONLY_ONE}`,
        );
      draft.report('warning', `${place.path}.name`, statement, `${already}. The last address is used.`);
      for (const key of Object.keys(address)) draft.clear(place, key);
    } else if (draft.lines.length && code && place.row.code && code.toUpperCase() !== place.row.code) {
      // The error for the code; its address must not join the first one's code.
      return draft.put(place, 'code', statement, code);
    }
    if (hasAddress) draft.addressTexts.set(role, squashed(statement.value));
    draft.sources.set(place.path, statement.line);
    if (code) draft.put(place, 'code', statement, code);
    for (const [key, value] of Object.entries(address)) if (value) draft.put(place, key, statement, value);
  };

export const applyAddressPart =
  (key: string, role?: RoleName): Apply =>
  (draft, statement) => {
    const owner = role ?? draft.addressRole;
    if (owner) draft.put(partyOf(draft, owner), key, statement);
    else
      keepUnknown(
        draft,
        statement,
        `${statement.keyword} needs a valid ADR-USAGE line before it, to say whose address it is.`,
      );
  };

export const applyUsage: Apply = (draft, statement) => {
  const names = (role: RoleName): string[] => [...usageOf(role), ...ROLES[role].keywords].map(squashed);
  draft.addressRole = ROLE_NAMES.find((role) => names(role).includes(squashed(statement.value)));
  if (!draft.addressRole) {
    const known = M12_ROLES.map((role) => usageOf(role)[0]).join(', ');
    return keepUnknown(
      draft,
      statement,
      `${quoted(statement.value)} is not an address usage. Use one of ${known}.`,
    );
  }
  const place = partyOf(draft, draft.addressRole);
  const earlier = draft.sources.get(`${place.path}.name`);
  if (!earlier) return;
  const advice = draft.lines.length ? ' A shipment has only one: start another shipment with XREF.' : '';
  draft.report(
    advice ? 'error' : 'warning',
    `${place.path}.name`,
    statement,
    `This address was already given on line ${earlier}. The one on line ${statement.line} is used.${advice}`,
  );
  for (const key of Object.keys(place.row)) draft.clear(place, key);
};

/** RESOLVE: fills in each party that has a code and no address. */
export function resolveAddresses(draft: Draft, known: Record<string, Party>): void {
  for (const role of ROLE_NAMES) {
    const { row, path } = partyOf(draft, role);
    if (!row.code || addressLines(row).length || 'codeOnly' in ROLES[role]) continue;
    const found = lookUp(known, row.code);
    if (found) Object.assign(row, found);
    const message = found
      ? `The address of ${row.code} was filled in: ${addressLines(found).join(', ')}.`
      : `No address is on file for ${row.code}. Type it once, and it will be remembered.`;
    draft.report('notice', `${path}.name`, { line: draft.sources.get(`${path}.code`) ?? 0 }, message);
  }
}
