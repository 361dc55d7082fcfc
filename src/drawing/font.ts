import { StandardFontEmbedder } from '@cantoo/pdf-lib';

/** Helvetica, which every PDF reader has. Arial and Liberation Sans share its widths. */
export const FONT_NAMES = ['Helvetica', 'Helvetica-Bold'] as const;

/** As parts of the font size. */
export const CAP_HEIGHT = 0.718;
export const DESCENT = 0.21;

interface Glyph {
  /** Its byte in WinAnsi. */
  code: number;
  width: number;
}

function glyphsOf(name: string): Map<string, Glyph> {
  const { font, encoding } = StandardFontEmbedder.for(name as Parameters<typeof StandardFontEmbedder.for>[0]);
  return new Map(
    encoding.supportedCodePoints.map((point) => {
      const glyph = encoding.encodeUnicodeCodePoint(point);
      return [
        String.fromCodePoint(point),
        { code: glyph.code, width: (font.getWidthOfGlyph(glyph.name) || 0) / 1000 },
      ];
    }),
  );
}

const [regular, heavy] = FONT_NAMES.map(glyphsOf) as [Map<string, Glyph>, Map<string, Glyph>];
const MISSING = regular.get('?') as Glyph;

export const hasGlyph = (character: string): boolean => regular.has(character);

export const glyphCode = (character: string): number => (regular.get(character) ?? MISSING).code;

/** Latin-1's widths by code, which is several times quicker than by character. */
const [regularWidths, heavyWidths] = [regular, heavy].map((glyphs) =>
  Float64Array.from({ length: 256 }, (_, code) => (glyphs.get(String.fromCharCode(code)) ?? MISSING).width),
) as [Float64Array, Float64Array];

/** Without kerning, as the text is drawn. */
export function textWidth(text: string, size: number, bold = false): number {
  const widths = bold ? heavyWidths : regularWidths;
  let width = 0;
  let i = 0;
  for (; i < text.length && text.charCodeAt(i) < 256; i++) width += widths[text.charCodeAt(i)] as number;
  if (i < text.length)
    for (const character of text.slice(i))
      width += ((bold ? heavy : regular).get(character) ?? MISSING).width;
  return width * size;
}
