import type { PackLevel } from '../codes/transport';

/** The DoD-96 filter value of each level that takes a tag. */
export const TAG_FILTERS: Partial<Record<PackLevel, number>> = { pallet: 0, exterior: 1, unit: 2 };

const MAX_TAG_SERIAL = 2 ** 36 - 1;

/** WAWF takes 16, 24, 32 or 64 hexadecimal digits (856 Property guide, 1.13). */
export const isTag = (tag: string): boolean =>
  /^[0-9A-F]+$/.test(tag) && [16, 24, 32, 64].includes(tag.length);

export const canOwnTags = (code: string): boolean => /^[0-9A-HJ-NP-Z]{5,6}$/.test(code);

export interface Dod96 {
  filter: number;
  /** CAGE or DoDAAC. */
  owner: string;
  serial: number;
}

const hex = (value: number, digits: number): string => value.toString(16).toUpperCase().padStart(digits, '0');

/** Header 2F, a 4-bit filter, six ASCII bytes (a CAGE behind a space) and a 36-bit serial. */
export function encodeDod96({ filter, owner, serial }: Dod96): string {
  if (!canOwnTags(owner)) throw new RangeError(`"${owner}" is not a CAGE or DoDAAC that a tag can carry.`);
  if (!Number.isInteger(serial) || serial < 0 || serial > MAX_TAG_SERIAL)
    throw new RangeError(`A tag cannot carry serial ${serial}.`);
  const bytes = [...owner.padStart(6)].map((character) => hex(character.charCodeAt(0), 2));
  return `2F${hex(filter, 1)}${bytes.join('')}${hex(serial, 9)}`;
}
