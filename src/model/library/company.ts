import { newParty, type Party } from '../document';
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

export const asCompany = ({ code, name, street, city, state, postal }: Party): Partial<Settings> => ({
  companyCode: code,
  companyName: name.replaceAll('\n', ', '),
  companyStreet: street.replaceAll('\n', ', '),
  companyCity: city,
  companyState: state,
  companyPostal: postal,
});
