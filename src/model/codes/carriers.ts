export interface Carrier {
  name: string;
  /** Matches its name in capitals. */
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
  carrier('TForce Freight', /^(T-? ?FORCE|UPS FREIGHT)\b/, 'UPGF', 'B'),
  carrier('UPS', /^(UPS|UNITED PARCEL)\b/, 'UPSN', '5'),
  carrier('FedEx Freight', /^(FED ?-?EX|FEDERAL EXPRESS) (FREIGHT|LTL)\b/, 'FXFE', 'B'),
  carrier(
    'FedEx Express',
    /^(FEDERAL EXPRESS(?! GROUND)|FED ?-?EX .*(EXPRESS|OVERNIGHT|DAY|AIR|PRIORITY))\b/,
    'FDEN',
    'J',
  ),
  carrier('FedEx Ground', /^(FED ?-?EX|FEDERAL EXPRESS)\b/, 'FDEG', '5'),
  carrier('USPS', /^(USPS|U\.? ?S\.? (MAIL|POSTAL)|PRIORITY MAIL|PARCEL POST)\b/, 'USPS', 'G'),
  carrier('DHL', /^DHL\b/, '', 'J'),
  carrier('ABF', /^(ABF|ARCBEST)\b/, 'ABFS', 'B'),
  carrier('Averitt', /^AVERITT\b/, 'AVRT', 'B'),
  carrier('Estes', /^ESTES\b/, 'EXLA', 'B'),
  carrier('Old Dominion', /^OLD DOMINION\b/, 'ODFL', 'B'),
  carrier('R+L Carriers', /^R ?(\+|&|AND) ?L\b/, 'RLCA', 'B'),
  carrier('Saia', /^SAIA\b/, 'SAIA', 'B'),
  carrier('Southeastern Freight', /^SOUTHEASTERN\b/, 'SEFL', 'B'),
  carrier('XPO', /^XPO\b/, 'CNWY', 'B'),
];

export const carrierNamed = (text: string): Carrier | undefined =>
  CARRIERS.find(({ pattern, scac }) => pattern.test(text) || (!!scac && text === scac));
