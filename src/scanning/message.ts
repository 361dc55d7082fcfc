import { envelopeOf, type Envelope, type ScannedField, type ScannedItem } from './envelope';
import { confirmed, likelyUii, recognised, type RunTogether, type ScanClues } from './run-together';

export interface Scan {
  text: string;
  fields: ScannedField[];
  items: ScannedItem[];
  /** The scanner dropped the separators, and the clerk must say what the UII is. */
  isRunTogether?: boolean;
  /** What to offer the clerk then. Blank when no reading stands out. */
  likelyUii?: string;
}

const RS = '\x1e';
const GS = '\x1d';
const HEADER = '[)>';

/** Separators as scanners and fonts show them. Windows types Alt+029 and Alt+030 as an arrow and a triangle. */
const withRealSeparators = (text: string): string =>
  text
    .replace(/^\][A-Za-z]\d/, '')
    .replace(/[<{[]RS[>}\]]|[␞▲]/g, RS)
    .replace(/[<{[]GS[>}\]]|[␝↔]/g, GS)
    .replace(/[<{[]EOT[>}\]]|[␄♦\x04\r\n]/g, '')
    .replace(/^ +| +$/g, '');

/** Some scanners send GS and drop RS, which leaves the next envelope's format on the end of a value. */
const isBlurred = (message: string): boolean =>
  !message.includes(RS) &&
  (/.0[67]\x1d/.test(message.slice(3)) || /^0[56].*(12\x1d[A-Z]{3} |05\x1d800)/s.test(message));

function runTogether(message: string): RunTogether {
  const joined = message.replaceAll(RS, '').replaceAll(GS, '');
  return { format: joined.slice(0, 2), body: joined.slice(2) };
}

const scanOf = (text: string, envelopes: Envelope[]): Scan => ({
  text,
  fields: envelopes.flatMap(({ fields }) => fields),
  items: envelopes.flatMap(({ item }) => item ?? []),
});

/** Reads what a scanner typed: an ISO 15434 message, or the plain text of a linear bar code. */
export function readScan(typed: string, clues: ScanClues): Scan {
  // Caps Lock turns a scanner's capitals into small letters, which no identifier or UII has.
  const text = withRealSeparators(typed.toUpperCase());
  if (!text.startsWith(HEADER)) return { text, fields: [{ name: 'Bar code', value: text }], items: [] };

  const message = text.slice(HEADER.length);
  if (message.includes(GS) && !isBlurred(message)) {
    const parts = message.split(RS).filter(Boolean);
    return scanOf(
      text,
      parts.map((part) => envelopeOf(part.slice(0, 2), part.slice(2).split(GS))),
    );
  }
  const run = runTogether(message);
  const envelopes = recognised(run, clues);
  return envelopes
    ? scanOf(text, envelopes)
    : { ...scanOf(text, []), isRunTogether: true, likelyUii: likelyUii(run, clues) };
}

/** A run-together scan as the clerk has read it, with the shape that later scans are then trusted by. */
export function confirmScan({ text }: Scan, uii: string, clues: ScanClues): { scan: Scan; shape?: string } {
  const run = runTogether(text.slice(HEADER.length));
  const { envelope, shape } = confirmed(run, uii.trim().toUpperCase(), clues);
  return { scan: scanOf(text, [envelope]), shape };
}
