import { DODAACS } from '../codes/dodaacs';
import { newParty, type Party } from '../document/record';
import { addressLines } from '../shipping/shipment';
import { lookUp } from '../values/text';

const WELL_KNOWN = Object.entries(DODAACS).map(([code, name]) => newParty({ code, name }));

/** The address book, and then the well-known names that it lacks. */
export const withWellKnown = (addresses: Party[]): Party[] => [
  ...addresses,
  ...WELL_KNOWN.filter(({ code }) => !addresses.some((party) => party.code === code)),
];

/** The party holds nothing but what its code says. */
export const isNamedByCode = (party: Party): boolean =>
  party.name === lookUp(DODAACS, party.code) && addressLines(party).length === 1;
