import { DoesNotFit, between, moved, type Mark } from '../drawing/page';
import {
  CODE39_QUIET,
  LEAST_TEXT,
  MARGIN,
  captionedPdf417,
  readableCode39,
  type Figure,
} from '../drawing/figures';
import { blockHeight, flowed, textBlock, wrapped } from '../drawing/text';
import type { Settings } from '../model/settings';
import { MOST_ON_LABEL, identificationMessage, pdf417Caption, type Identification } from './identification';
import type { Label } from './label';
import type { Stock } from './stocks';

const TEXT_SIZES = [18, 16, 14, 12, 11, 10, LEAST_TEXT];
const GAP = 4;

/** Code 39 symbols in rows, as many to a row as their quiet zones allow. */
function code39Rows(values: string[], width: number, dpi: number): Figure {
  const marks: Mark[] = [];
  let x = CODE39_QUIET;
  let y = 0;
  let bottom = 0;
  for (const value of values) {
    const figure = readableCode39(value, dpi, LEAST_TEXT);
    if (figure.width + 2 * CODE39_QUIET > width)
      throw new DoesNotFit(`"${value}" is too long for a Code 39 bar code on it`);
    if (x + figure.width + CODE39_QUIET > width) {
      x = CODE39_QUIET;
      y = bottom + 2;
    }
    marks.push(...moved(figure.marks, x, y));
    x += figure.width + CODE39_QUIET;
    bottom = Math.max(bottom, y + figure.height);
  }
  return { width, height: bottom, marks };
}

/** The largest text that fits with one entry to a line; failing that, the least, with entries sharing lines. */
function textFigure(entries: string[], width: number, height: number): Figure {
  const room = width - 2 * MARGIN;
  const set = (texts: string[], size: number): string[] =>
    texts.flatMap((text) => wrapped(text, room, { size, bold: true }));
  const fits = (lines: string[], size: number): boolean => blockHeight(lines.length, size) <= height;

  const size = TEXT_SIZES.find((candidate) => {
    const lines = set(entries, candidate);
    return fits(lines, candidate) && (lines.length === entries.length || candidate <= 12);
  });
  const lines = size
    ? set(entries, size)
    : set(flowed(entries, '     ', room, { size: LEAST_TEXT, bold: true }), LEAST_TEXT);
  const style = { size: size ?? LEAST_TEXT, bold: true };
  if (!fits(lines, style.size)) throw new DoesNotFit('its text and bar codes need more room');
  return {
    width,
    height: blockHeight(lines.length, style.size),
    marks: textBlock(lines, between(MARGIN, 0, MARGIN + room, height), style),
  };
}

/** A unit, intermediate, exterior or pallet label. PDF417 is forced once there is a UII. */
export function identificationLabel(
  name: string,
  { lines, data, items }: Identification,
  barCodes: Settings['barCodes'],
): Label {
  const hasUiis = items.some(({ uii }) => uii);
  const isListed = items.length > MOST_ON_LABEL;
  const shown = items.slice(0, MOST_ON_LABEL);
  const serialLines = isListed
    ? [hasUiis ? 'UII LIST INSIDE' : 'SERIAL NUMBER LIST INSIDE']
    : shown.map(({ serial, uii }) => (serial ? `SER NO ${serial}` : `UII ${uii}`));
  const entries = [...lines, ...serialLines];
  const encoded = identificationMessage(data, shown);
  const linear = [
    data.nsn,
    ...(data.shipment || data.clin ? [data.contract, data.cage, data.clin, data.shipment] : []),
    ...(isListed ? [] : shown.map(({ serial }) => serial)),
  ].filter((value): value is string => !!value);

  const draw = ({ width, height }: Stock, dpi: number): Mark[] => {
    const hasPdf417 = (barCodes !== 'code39' || hasUiis) && Object.values(data).some(Boolean);
    const symbols = [
      ...(barCodes !== 'pdf417' && linear.length ? [code39Rows(linear, width, dpi)] : []),
      ...(hasPdf417 || hasUiis ? [captionedPdf417(pdf417Caption(hasUiis), encoded, width, dpi)] : []),
    ];
    const room = symbols.reduce((left, figure) => left - figure.height - GAP, height - 2 * MARGIN);
    const text = textFigure(entries, width, room);
    const gap = GAP + Math.min(8, (room - text.height) / 2);
    let top = MARGIN;
    return [text, ...symbols].flatMap((figure) => {
      const marks = moved(figure.marks, 0, top);
      top += figure.height + gap;
      return marks;
    });
  };
  return { name, draw, fullness: encoded.length + entries.join('').length + 20 * entries.length };
}
