import { DODAACS } from '../codes/dodaacs';
import { newParty, type ContractDocument, type Party } from '../document/record';
import { PARTY_FIELDS } from '../fields/party';
import type { Settings } from '../settings';
import { addressLines } from '../shipping/shipment';
import { filled } from '../values/fill-blanks';
import { lookUp } from '../values/text';

export const PARTY_KEYS = Object.keys(PARTY_FIELDS) as (keyof Party)[];

/** A party whose code has just changed from `before`, with that code's address. */
export function withAddress(party: Party, before: string, known: Party[]): Party {
  const named = (code: string): Party | undefined => known.find((entry) => entry.code === code);
  // If `before` was a mistyped code, the party still holds an earlier code's address, so match by address first.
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
export function withKnownAddresses(document: ContractDocument, known: Party[]): ContractDocument {
  const parties = Object.entries(document.parties).map(([role, party]) => [
    role,
    (!addressLines(party).length && known.find(({ code }) => code && code === party.code)) || party,
  ]);
  return { ...document, parties: Object.fromEntries(parties) };
}

const WELL_KNOWN = Object.entries(DODAACS).map(([code, name]) => newParty({ code, name }));

/** The address book, and then the well-known names that it lacks. */
export const withWellKnown = (addresses: Party[]): Party[] => [
  ...addresses,
  ...WELL_KNOWN.filter(({ code }) => !addresses.some((party) => party.code === code)),
];

/** The party holds nothing but what its code says. */
export const isNamedByCode = (party: Party): boolean =>
  party.name === lookUp(DODAACS, party.code) && addressLines(party).length === 1;

export const companyOf = (settings: Settings): Party =>
  newParty({
    code: settings.companyCode.trim().toUpperCase(),
    name: settings.companyName.trim(),
    street: settings.companyStreet.trim(),
    city: settings.companyCity.trim(),
    state: settings.companyState.trim().toUpperCase(),
    postal: settings.companyPostal.trim(),
  });

/** The address book, with the company's own entry ahead of any other for its code. */
export const withCompany = (addresses: Party[], settings: Settings): Party[] =>
  settings.companyCode ? [companyOf(settings), ...addresses] : addresses;

export const asCompany = ({ code, name, street, city, state, postal }: Party): Partial<Settings> => ({
  companyCode: code,
  companyName: name.replaceAll('\n', ', '),
  companyStreet: street.replaceAll('\n', ', '),
  companyCity: city,
  companyState: state,
  companyPostal: postal,
});
