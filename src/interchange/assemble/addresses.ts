import type { Party } from '../../model/document/record';
import { M12_ROLES, ROLES, ROLE_NAMES, usageOf, type RoleName } from '../../model/fields/party';
import { splitAddress } from '../../model/shipping/address';
import { addressLines } from '../../model/shipping/shipment';
import { lookUp, quoted, squashed } from '../../model/values/text';
import { ONLY_ONE, type Apply, type Draft, type Place } from './draft';
import { hasLowZip, lostZeros, paddedZip } from './leading-zeros';
import { keepUnknown } from './unknown';

const partyOf = (draft: Draft, role: RoleName): Place<Party> => ({
  row: draft.document.parties[role],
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
      // A second, different code: `put` reports the error. Its address is dropped, so it cannot join the first code.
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

/** Puts back the leading zeros of ZIP codes. Call it last: the state and the country may follow the postcode. */
export function restoreZips(draft: Draft): void {
  for (const role of ROLE_NAMES) {
    const { row, path } = partyOf(draft, role);
    const zip = hasLowZip(row) ? paddedZip(row.postal) : row.postal;
    if (zip === row.postal) continue;
    const line = draft.sources.get(`${path}.postal`) ?? 0;
    draft.report(
      'notice',
      `${path}.postal`,
      { line },
      `${ROLES[role].caption} ZIP: ${lostZeros(row.postal, zip)}`,
    );
    row.postal = zip;
  }
}
