import { quoted } from '../values/text';

export const UII_TYPES = {
  UID1: 'Construct 1',
  UID2: 'Construct 2',
  ESN: 'Electronic serial number',
  GIAI: 'GS1 individual asset',
  GRAI: 'GS1 returnable asset',
  VIN: 'Vehicle identification number',
} as const;

/** What the rest of the document says about a UII. Any of it may be blank. */
export interface UiiClues {
  type: string;
  enterprise: string;
  partNumber: string;
  lot: string;
  serial: string;
}

/** A UII taken apart. The parts are blank where they cannot be told. */
export interface UiiParts {
  type: string;
  agency: string;
  enterprise: string;
  partNumber: string;
  lot: string;
  /** The serial inside the UII; under construct 1 the item may have another of its own. */
  serial: string;
  problem?: string;
}

/** Issuing agency codes and the length of their enterprise identifiers (MIL-STD-130N, table VI). */
const AGENCIES: [string, number][] = [
  ['D', 5],
  ['UN', 9],
  ['LD', 6],
  ['LH', 4],
  ['LB', 4],
];

/** A part number loses its spaces and punctuation, but for - and /, on its way into a UII. */
export const asInUii = (text: string): string => text.toUpperCase().replace(/[^A-Z0-9/-]/g, '');

export function uiiPrefix(enterprise: string): string {
  const agency = AGENCIES.slice(0, 3).find(([, length]) => length === enterprise.length);
  return `${agency?.[0] ?? ''}${enterprise}`;
}

function issuerOf(
  uii: string,
  known: string,
): { agency: string; enterprise: string; rest: string } | undefined {
  // A GS1 prefix holds its own agency digit, and has no fixed length.
  if (/^\d{6,}$/.test(known) && uii.startsWith(known))
    return { agency: known.charAt(0), enterprise: known, rest: uii.slice(known.length) };
  const [agency, length = 0] = AGENCIES.find(([code]) => uii.startsWith(code)) ?? [];
  if (!agency) return undefined;
  const end = agency.length + length;
  return { agency, enterprise: uii.slice(agency.length, end), rest: uii.slice(end) };
}

function hasGraiCheckDigit(uii: string): boolean {
  const total = [...uii.slice(0, 14)].reduce((sum, digit, i) => sum + Number(digit) * (i % 2 ? 1 : 3), 0);
  return total % 10 === 0;
}

/** The edits on UII equivalents (WAWF 856 Property guide, 1.13). */
const EQUIVALENTS: Record<string, [(uii: string) => boolean, string]> = {
  ESN: [(uii) => /^[0-9A-F]{8}$/.test(uii), 'An ESN is 8 characters of 0-9 and A-F.'],
  VIN: [(uii) => /^[A-HJ-NPR-Z0-9]{17}$/.test(uii), 'A VIN is 17 letters and digits, without I, O or Q.'],
  GIAI: [(uii) => /^\d.{1,29}$/.test(uii), 'A GIAI starts with a digit and has at most 30 characters.'],
  GRAI: [
    (uii) => /^0\d{14}.{0,15}$/.test(uii) && hasGraiCheckDigit(uii),
    'A GRAI has 15 to 30 characters: 0, then 14 digits with the check digit in position 14.',
  ],
};

/** Takes a UII apart. With no type given, it is construct 2 if the part or lot number follows the enterprise. */
export function parseUii(uii: string, clues: UiiClues): UiiParts {
  const whole: UiiParts = {
    type: clues.type,
    agency: '',
    enterprise: '',
    partNumber: '',
    lot: '',
    serial: '',
  };
  const fault = (text: string, parts = whole): UiiParts => ({
    ...parts,
    problem: `UII ${quoted(uii)} ${text}`,
  });

  if (!/^[A-Z0-9/-]+$/.test(uii)) return fault('may hold only letters, digits, - and /.');
  if (uii.length > 50) return fault(`has ${uii.length} characters; 50 is the most.`);
  const [isValid, rule] = EQUIVALENTS[clues.type] ?? [];
  if (isValid) return isValid(uii) ? whole : fault(`does not fit its type. ${rule}`);

  const issuer = issuerOf(uii, clues.enterprise);
  if (!issuer)
    return fault(
      'does not start with an agency code (D for a CAGE, UN for a DUNS, LD for a DoDAAC). Check it, or choose its type.',
    );
  const { agency, enterprise, rest } = issuer;

  const follows = (text: string): boolean => !!asInUii(text) && rest.startsWith(asInUii(text));
  const by =
    clues.type === 'UID1' ? undefined : (['partNumber', 'lot'] as const).find((key) => follows(clues[key]));
  const middle = by ? asInUii(clues[by]) : '';
  const serial = rest.slice(middle.length);
  const parts: UiiParts = {
    ...whole,
    type: by ? 'UID2' : 'UID1',
    agency,
    enterprise,
    serial,
    ...(by && { [by]: middle }),
  };

  if (clues.type === 'UID2' && !by) {
    return fault(
      `is construct 2, but part number ${quoted(clues.partNumber)} does not follow ${agency}${enterprise}. Correct one, or give the original part number (UID-PN).`,
      parts,
    );
  }
  if (!serial) return fault('has no serial number at its end.', parts);
  if (serial.length > 30)
    return fault(`has a serial number of ${serial.length} characters; 30 is the most.`, parts);
  if (middle.length > 32)
    return fault(`has a part number of ${middle.length} characters; 32 is the most.`, parts);
  if (by && clues.serial && asInUii(clues.serial) !== serial) {
    return fault(
      `ends in serial ${serial}, but its serial number is given as ${quoted(clues.serial)}.`,
      parts,
    );
  }
  return parts;
}
