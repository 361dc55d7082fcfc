import { newParty, type Party } from '../document/record';
import type { Settings } from '../settings';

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
