import { newParty, type Line, type Party } from '../../model/document/record';
import { PARTY_KEYS } from '../../model/library/addresses';
import { picked } from '../../model/values/fill-blanks';
import { newPart, partKey, partLearned, partsIn, type Part } from '../../model/library/parts';
import { db, inTransaction } from '../database';
import { keepVersion } from '../versions';
import { CONTENTS, versionKey } from './contents';
import { isInUse, putVersions, setRemoved } from './filing';

export const listAddresses = async (): Promise<Party[]> =>
  (await db.addresses.toArray()).filter(isInUse).map((row) => picked(newParty(row), PARTY_KEYS));

export const loadAddresses = async (): Promise<Record<string, Party>> =>
  Object.fromEntries((await listAddresses()).map((party) => [party.code, party]));

/** The latest address given for a code is the one remembered. */
export const learnAddresses = (parties: Party[]): Promise<unknown> =>
  putVersions('addresses', new Map(parties.map((party) => [party.code, picked(party, PARTY_KEYS)])));

/** The same, keeping each address that gives way. */
export async function learnImportedAddresses(parties: Party[]): Promise<void> {
  const latest = new Map(parties.map((party) => [party.code, party]));
  for (const known of await addressesFor([...latest.keys()]))
    if (CONTENTS.addresses(known) !== CONTENTS.addresses(latest.get(known.code)))
      await keepVersion(
        versionKey('addresses', known.code),
        CONTENTS.addresses(known),
        'An import gave another address.',
      );
  await learnAddresses([...latest.values()]);
}

export const forgetAddress = (code: string): Promise<unknown> => setRemoved('addresses', code, true);

export const listParts = async (): Promise<Part[]> => (await db.parts.toArray()).filter(isInUse).map(newPart);

const saveParts = (parts: Part[]): Promise<unknown> =>
  putVersions(
    'parts',
    new Map(parts.map((part) => [partKey(part), { ...newPart(part), key: partKey(part) }])),
  );

export const savePart = (part: Part): Promise<unknown> => saveParts([part]);

export const forgetPart = (key: string): Promise<unknown> => setRemoved('parts', key, true);

/** The latest value of each field is the one remembered. */
export function learnParts(lines: Line[]): Promise<unknown> {
  const latest = new Map(partsIn(lines).map((part) => [partKey(part), part]));
  return inTransaction(async () => {
    const known = (await db.parts.bulkGet([...latest.keys()])).map((row) =>
      row && isInUse(row) ? newPart(row) : undefined,
    );
    await saveParts([...latest.values()].map((part, i) => partLearned(part, known[i])));
  });
}

export const partsFor = async (lines: Line[]): Promise<Part[]> =>
  (await db.parts.bulkGet(lines.map(partKey))).flatMap((row) => (row && isInUse(row) ? newPart(row) : []));

export const addressesFor = async (codes: string[]): Promise<Party[]> =>
  (await db.addresses.bulkGet(codes)).flatMap((row) =>
    row && isInUse(row) ? picked(newParty(row), PARTY_KEYS) : [],
  );
