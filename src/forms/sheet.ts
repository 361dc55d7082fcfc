import { CAP_HEIGHT, textWidth } from '../drawing/font';
import { frame, inset, type Box, type Mark } from '../drawing/page';
import {
  blockHeight,
  fittedBlock,
  linesThatFit,
  textBlock,
  textLine,
  wrapped,
  type Style,
} from '../drawing/text';

export const CAPTION: Style = { size: 6, bold: true };
export const SMALL_PRINT: Style = { size: 6 };
const ENTRY: Style = { size: 9 };
/** The smallest that an entry is set before it is continued elsewhere. */
const LEAST_ENTRY = 6;

/** An entry that its block could not hold. */
export interface Overflow {
  name: string;
  lines: string[];
}

interface EntryOptions extends Partial<Style> {
  /** What the continuation calls the block. */
  name: string;
}

/** A form's page while it is filled in. An entry too long for its block is collected, to be printed in the body. */
export class Sheet {
  readonly marks: Mark[] = [];
  readonly overflows: Overflow[] = [];

  /** `seeAlso` points a reader from a full block to where overflow is printed. */
  constructor(private readonly seeAlso: string) {}

  add(...marks: Mark[]): void {
    this.marks.push(...marks);
  }

  /** The form's own words, wrapped from the top of a box. Returns the box that is left. */
  print(text: string, box: Box, style: Style = CAPTION): Box {
    const lines = text.split('\n').flatMap((line) => wrapped(line, box.width, style));
    this.add(...textBlock(lines, box, style));
    return inset(box, 0, blockHeight(lines.length, style.size) + 2, 0);
  }

  /** The form's own words, in the middle of a box. */
  heading(text: string, box: Box, style: Style = CAPTION): void {
    const lines = text.split('\n').flatMap((line) => wrapped(line, box.width - 2, style));
    this.add(
      ...textBlock(lines, inset(box, 0, (box.height - blockHeight(lines.length, style.size)) / 2 + 0.5), {
        ...style,
        align: 'center',
      }),
    );
  }

  /** The form's own words, reading upward along the left of a box. */
  upward(text: string, { x, y, height }: Box, style: Style = CAPTION): void {
    text.split('\n').forEach((line, i) => {
      const start = y + (height + textWidth(line, style.size, style.bold)) / 2;
      this.add({ ...textLine(line, x + style.size * (CAP_HEIGHT + i * 1.1), start, style), upward: true });
    });
  }

  entry(value: string | string[], box: Box, { name, ...style }: EntryOptions): void {
    const paragraphs = [value].flat();
    if (!paragraphs.some(Boolean)) return;
    const fitted = fittedBlock(
      paragraphs,
      box,
      { ...ENTRY, ...style },
      Math.min(LEAST_ENTRY, style.size ?? LEAST_ENTRY),
    );
    if (fitted) return this.add(...fitted);

    const small = { ...style, size: 7 };
    const lines = paragraphs.length > 1 ? paragraphs.flatMap((text) => wrapped(text, box.width, small)) : [];
    const kept = lines.slice(0, Math.max(0, linesThatFit(box.height, small.size) - 1));
    this.add(...(fittedBlock([...kept, this.seeAlso], box, small, 5) ?? textBlock(['*'], box, small)));
    this.overflows.push(
      kept.length
        ? { name: `${name}, continued`, lines: lines.slice(kept.length) }
        : { name, lines: paragraphs },
    );
  }

  /** A ruled block with its caption, and its entry beneath. Returns the entry's box. */
  block(
    box: Box,
    caption: string,
    value: string | string[] = '',
    style: Partial<Style> = {},
    captionStyle = CAPTION,
  ): Box {
    this.add(...frame(box));
    const rest = inset(
      this.print(caption, inset(box, 2.5, 2.5, 1), captionStyle),
      1,
      box.height > 30 ? 2 : 0.5,
      0,
    );
    const number = /^\d+[a-z]?(?=\.)/.exec(caption)?.[0];
    this.entry(value, rest, { name: number ? `Block ${number}` : caption.replaceAll('\n', ' '), ...style });
    return rest;
  }

  checkBox(x: number, y: number, caption: string, style: Style = SMALL_PRINT): void {
    this.add(...frame({ x, y, width: 7, height: 7 }), textLine(caption, x + 10, y + 6, style));
  }
}
