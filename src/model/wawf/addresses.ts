import type { Party, ContractDocument } from '../document/record';
import type { RoleName } from '../fields/party';
import { isMilitaryCity, isServices } from '../shipping/shipment';
import { linesOf } from '../values/text';

export const isDomestic = ({ country }: Party): boolean => /^(USA?)?$/.test(country);

export const hasAddress = ({ name, street, city, state, postal, country }: Party): boolean =>
  !!(name || street || city || state || postal || country);

/** Why WAWF would refuse a party's address, with the field to mend (857 guide, 1.11 to 1.14). */
export function addressFault(party: Party): [key: keyof Party, fault: string] | undefined {
  const needed: (keyof Party)[] = [
    'name',
    'street',
    'city',
    ...(isDomestic(party) ? (['state'] as const) : []),
    'postal',
  ];
  const lacking = needed.find((key) => !party[key]);
  if (lacking) return [lacking, `lacks its ${lacking === 'postal' ? 'ZIP' : lacking}`];
  if (linesOf(party.name).length > 3) return ['name', 'has more than three lines of name'];
  if (linesOf(party.street).length > 4) return ['street', 'has more than four lines of street'];
  if (party.city.length < 2) return ['city', 'has a city of one letter'];
  if (party.state && party.state.length !== 2) return ['state', 'needs a state or province of two letters'];
  if (party.postal.length < 3) return ['postal', 'has a postal code of fewer than three characters'];
  if (!isDomestic(party) && party.country.length !== 2)
    return ['country', 'needs a country code of two letters'];
  return isMilitaryCity(party.city) && !/^A[AEP]$/.test(party.state)
    ? ['state', 'needs AA, AE or AP as its state']
    : undefined;
}

/** The parties whose address can go with their code. A property transfer takes two (856 Property guide, 1.18). */
function rolesWithAddress(document: ContractDocument, isTransfer: boolean): RoleName[] {
  const destination = isServices(document) && document.parties.service.code ? 'service' : 'shipTo';
  const roles: RoleName[] = isTransfer
    ? ['shipFrom', 'shipTo']
    : [
        'prime',
        'admin',
        'payOffice',
        'issuedBy',
        'inspection',
        'lpo',
        'acceptAt',
        destination,
        'shipFrom',
        'markFor',
      ];
  return document.sendAddresses === 'Y' ? roles.filter((role) => hasAddress(document.parties[role])) : [];
}

export const addressedRoles = (document: ContractDocument, isTransfer: boolean): RoleName[] =>
  rolesWithAddress(document, isTransfer).filter((role) => document.parties[role].code);

/** The roles whose address lacks a code. Mark-for is exempt, since its address can go as comments. */
export const uncodedRoles = (document: ContractDocument, isTransfer: boolean): RoleName[] =>
  rolesWithAddress(document, isTransfer).filter((role) => role !== 'markFor' && !document.parties[role].code);
