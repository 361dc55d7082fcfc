import { asInUii } from '../model/identifiers/uii';
import { envelopeOf, type Envelope, type ScannedItem } from './envelope';

/** A message whose separators were lost. Nothing in it shows where a serial ends and another field starts. */
export interface RunTogether {
  format: string;
  body: string;
}

/** What is known besides the scan. */
export interface ScanClues {
  partNumbers: string[];
  hasUii: (uii: string) => boolean;
  /** The shapes of the scans that the clerk has confirmed. */
  shapes: string[];
}

/** One way to take a body as an item's mark. */
interface ItemMark extends Envelope {
  item: ScannedItem;
  /** What is left of the body after it. */
  rest: string;
}

/** More than the fields of any UII, with their identifiers. */
const LONGEST_MARK = 100;
const LONGEST_UII = 50;

/** The enterprise, the part or lot, and the serial of construct 2. */
const MARK_FIELDS = [/^(17V.{5}|12V.{9}|7L.{6}|(3V|18V).+)$/, /^1[PT].+$/, /^S.+$/];

/** Every way to cut a text into these fields, in any order. */
function cuts(text: string, fields: RegExp[]): string[][] {
  return fields.flatMap((field) => {
    const others = fields.filter((other) => other !== field);
    if (!others.length) return field.test(text) ? [[text]] : [];
    return [...text.matchAll(/(?=17V|12V|7L|3V|18V|1[PT]|S)/g)].flatMap(({ index }) => {
      const first = text.slice(0, index);
      return field.test(first) ? cuts(text.slice(index), others).map((later) => [first, ...later]) : [];
    });
  });
}

function fieldLists(format: string, text: string): string[][] {
  // A text element is three letters and a space, and no value holds a space.
  if (format === '12' || format === 'DD') return [text.split(/(?=[A-Z]{3} )/)];
  if (text.length > LONGEST_MARK) return [];
  return [[text], ...(format === '06' ? cuts(text, MARK_FIELDS) : [])];
}

/** The readings of the body up to `end`. Those with a part number of the shipment come first. */
function readings({ format, body }: RunTogether, clues: ScanClues, end = body.length): ItemMark[] {
  const all = fieldLists(format, body.slice(0, end)).flatMap((texts) => {
    const { fields, item } = envelopeOf(format, texts);
    return item?.uii ? [{ fields, item, rest: body.slice(end) }] : [];
  });
  return all.sort((a, b) => Number(isOurPart(b, clues)) - Number(isOurPart(a, clues)));
}

const isOurPart = ({ item }: ItemMark, { partNumbers }: ScanClues): boolean =>
  !!item.partNumber && partNumbers.some((part) => asInUii(part) === asInUii(item.partNumber));

/** The readings that leave what could be another field, longest first. */
function shorterReadings(run: RunTogether, clues: ScanClues): ItemMark[] {
  const nextField = run.format === '05' ? /(?=\d\d.)/g : /(?=\d{0,3}[A-Z].)/g;
  return [...run.body.slice(0, LONGEST_MARK).matchAll(nextField)]
    .reverse()
    .flatMap(({ index }) => readings(run, clues, index));
}

/**
 * What stands before the serial, then the serial's pattern of digits and letters. A letter after a digit must
 * stay the same, since that is how an identifier such as 2P or 16D looks. Then the field that follows, if one does.
 */
function shapeOf({ item: { uii, serial }, rest }: ItemMark, { partNumbers }: ScanClues): string {
  // A whole UII does not say where its serial starts; at the earliest, after the enterprise and a known part.
  const enterprise = /^(D.{5}|UN.{9}|LD.{6})?/.exec(uii)?.[0] ?? '';
  const starts = partNumbers.map((part) => enterprise + asInUii(part)).filter((text) => uii.startsWith(text));
  const start = serial
    ? uii.length - asInUii(serial).length
    : Math.max(enterprise.length, ...starts.map(({ length }) => length));
  const pattern = (text: string): string => text.replace(/(?<!\d)[A-Z]/g, '@').replace(/\d/g, '#');
  const [, identifier = '', later = ''] = /^(\d{0,3}[A-Z])?(.*)$/s.exec(rest ?? '') ?? [];
  return `${uii.slice(0, start)} ${pattern(uii.slice(start))} ${identifier}${later.replace(/[A-Z]/g, '@').replace(/\d/g, '#')}`;
}

const isConfirmedShape = (reading: ItemMark, clues: ScanClues): boolean =>
  clues.shapes.includes(shapeOf(reading, clues));

/** The first reading, if all give one UII. */
const agreed = (some: ItemMark[]): ItemMark | undefined =>
  new Set(some.map(({ item }) => item.uii)).size === 1 ? some[0] : undefined;

/** A container's label, if every UII on it is the shipment's. Each ends the message or its own envelope. */
function knownContainer({ format, body }: RunTogether, { hasUii }: ScanClues): Envelope[] | undefined {
  const starts = format === '06' ? [...body.matchAll(/25S(?=D|UN|LD|\d)/g)].map(({ index }) => index) : [];
  const envelopes: Envelope[] = [];
  let end = 0;
  for (const start of starts) {
    if (start < end) continue;
    const rest = body.slice(start + 3);
    const ends = [...rest.slice(0, LONGEST_UII + 5).matchAll(/(?=06(S|25S))/g)].map(({ index }) => index);
    const [uii, other] = [...ends, rest.length].map((length) => rest.slice(0, length)).filter(hasUii);
    if (!uii || other) return undefined;
    envelopes.push(envelopeOf(format, [`25S${uii}`]));
    end = start + 3 + uii.length;
  }
  const unread = { fields: [{ name: 'Fields run together', value: body }] };
  return envelopes.length ? [...envelopes, unread] : undefined;
}

/** The fields, when they name UIIs that the shipment has, or one of a confirmed shape. */
export function recognised(run: RunTogether, clues: ScanClues): Envelope[] | undefined {
  const whole = readings(run, clues);
  const endsInPart = ({ rest }: ItemMark): boolean =>
    clues.partNumbers.some((part) => part && rest === `30P${part}`);
  const shorter = shorterReadings(run, clues);
  const known = [...whole, ...shorter.filter(endsInPart)].filter(({ item }) => clues.hasUii(item.uii));
  const reading = agreed(
    known.length ? known : [...whole, ...shorter].filter((one) => isConfirmedShape(one, clues)),
  );
  return reading ? [reading] : known.length ? undefined : knownContainer(run, clues);
}

/** The fields that most often follow a serial: a date, a revision, a current part number, a lot. */
const USUAL_LATER_FIELD = /^(16D\d{8}|2P|30[PT]|1[PT]|17V)/;

/** The UII to offer for the clerk to confirm or correct. */
export function likelyUii(run: RunTogether, clues: ScanClues): string {
  const shorter = shorterReadings(run, clues);
  const whole = readings(run, clues);
  const cutShort = shorter.filter(({ rest }) => USUAL_LATER_FIELD.test(rest));
  const reading =
    shorter.find((one) => clues.hasUii(one.item.uii) || isConfirmedShape(one, clues)) ??
    cutShort.findLast((one) => isOurPart(one, clues)) ??
    whole.find((one) => isOurPart(one, clues)) ??
    agreed(cutShort) ??
    agreed(whole);
  return reading?.item.uii ?? '';
}

/** The fields that give the clerk's UII, and their shape. A UII that the scan does not hold has no shape. */
export function confirmed(
  run: RunTogether,
  uii: string,
  clues: ScanClues,
): { envelope: Envelope; shape?: string } {
  const reading = [...readings(run, clues), ...shorterReadings(run, clues)].find(
    ({ item }) => item.uii === uii,
  );
  return reading
    ? { envelope: reading, shape: shapeOf(reading, clues) }
    : { envelope: envelopeOf('06', [`25S${uii}`]) };
}
