import type { Party, ContractDocument } from '../document/record';
import { PARTY_FIELDS } from '../fields/party';
import { addressLines } from '../shipping/shipment';
import { filled } from './fill-blanks';

export const PARTY_KEYS = Object.keys(PARTY_FIELDS) as (keyof Party)[];

/** A party whose code has just changed from `before`, with that code's address. */
export function withAddress(party: Party, before: string, known: Party[]): Party {
  const named = (code: string): Party | undefined => known.find((entry) => entry.code === code);
  // After a mistyped code, the party still holds the address that it had before that.
  const former =
    known.find(({ name, street }) => name === party.name && street === party.street) ?? named(before);
  return filled(party, PARTY_KEYS, named(party.code), former);
}

/** A contract's terms with the addresses as they are known today. */
export function withLatestAddresses(terms: ContractDocument, known: Party[]): ContractDocument {
  const parties = Object.entries(terms.parties).map(([role, party]) => [
    role,
    known.find(({ code, name }) => name && code === party.code) ?? party,
  ]);
  return { ...terms, parties: Object.fromEntries(parties) };
}

/** A document with the address of each party that it names by its code alone. */
export function withKnownAddresses(shipment: ContractDocument, known: Party[]): ContractDocument {
  const parties = Object.entries(shipment.parties).map(([role, party]) => [
    role,
    (!addressLines(party).length && known.find(({ code }) => code && code === party.code)) || party,
  ]);
  return { ...shipment, parties: Object.fromEntries(parties) };
}
