import { squashed } from '../values/text';

export interface Carrier {
  name: string;
  /** Matches its name in capitals, with nothing but letters and digits. */
  pattern: RegExp;
  /** Standard carrier alpha code. */
  scac: string;
  /** Its usual mode of shipment. */
  mode: string;
}

const carrier = (name: string, pattern: RegExp, scac: string, mode: string): Carrier => ({
  name,
  pattern,
  scac,
  mode,
});

/** The carriers that small shops use, the more particular name first. The codes are recalled. */
export const CARRIERS: Carrier[] = [
  carrier('TForce Freight', /^(TFORCE|UPS.*(?<!AIR)FREIGHT)/, 'UPGF', 'B'),
  carrier('UPS', /^(UPS|UNITEDPARCEL)/, 'UPSN', '5'),
  carrier('FedEx Freight', /^(FEDEX|FEDERALEXPRESS).*(FREIGHT|LTL)/, 'FXFE', 'B'),
  carrier(
    'FedEx Express',
    /^(?!.*GROUND)(FEDERALEXPRESS|FEDEX.*(EXPRESS|OVERNIGHT|DAY|AIR|PRIORITY|INTL|INTERNATIONAL|SAVER))/,
    'FDEN',
    'J',
  ),
  carrier('FedEx Ground', /^(FEDEX|FEDERALEXPRESS)/, 'FDEG', '5'),
  carrier('USPS', /^(USPS|US(MAIL|POSTAL)|PRIORITYMAIL|PARCELPOST)/, 'USPS', 'G'),
  carrier('DHL', /^DHL/, '', 'J'),
  carrier('ABF', /^(ABF|ARCBEST)/, 'ABFS', 'B'),
  carrier('Averitt', /^AVERITT/, 'AVRT', 'B'),
  carrier('Estes', /^ESTES/, 'EXLA', 'B'),
  carrier('Old Dominion', /^OLDDOMINION/, 'ODFL', 'B'),
  carrier('R+L Carriers', /^R(AND)?L(CARRIERS?)?$/, 'RLCA', 'B'),
  carrier('Saia', /^SAIA/, 'SAIA', 'B'),
  carrier('Southeastern Freight', /^SOUTHEASTERN/, 'SEFL', 'B'),
  carrier('XPO', /^XPO/, 'CNWY', 'B'),
];

export function carrierNamed(text: string): Carrier | undefined {
  const key = squashed(text);
  return CARRIERS.find(({ pattern, scac }) => pattern.test(key) || (!!scac && key === scac));
}
