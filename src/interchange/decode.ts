import { Refusal } from '../model/finding';

/** What a file is, by its first bytes. */
const SIGNATURES: [RegExp, string][] = [
  [/^%PDF/, 'a PDF'],
  [/^\x89PNG|^\xff\xd8\xff|^GIF8|^II\*\x00|^MM\x00\*|^RIFF....WEBP/s, 'a picture'],
  [/^PK[\x03\x05]/, 'a ZIP archive or an Office document'],
  [/^\xd0\xcf\x11\xe0/, 'an Office document'],
  [/^\x1f\x8b|^7z\xbc\xaf|^Rar!/, 'a compressed archive'],
  [/^MZ.?[\x00-\x08]|^\x7fELF/s, 'a program'],
  [/^\{\\rtf/, 'a rich text document (save it as plain text)'],
];

export const notReadable = (what: string): Refusal =>
  new Refusal(
    `This seems to be ${what}, not a shipment file. Dockmark reads M12, CSV, Excel and .ftp2 files.`,
  );

export interface Decoded {
  text: string;
  /** No byte-order mark and not UTF-8, so Windows-1252 was assumed. */
  isLegacy: boolean;
}

/** UTF-16 shows itself by its mark, or by the zero in every other byte of ASCII text. */
function utf16Order(head: string): string | undefined {
  if (/^\xff\xfe(?!\x00\x00)|^([^\x00]\x00){4}/s.test(head)) return 'utf-16le';
  return /^\xfe\xff|^(\x00[^\x00]){4}/s.test(head) ? 'utf-16be' : undefined;
}

/** Without `stream`, Node 20 decodes Windows-1252 as Latin-1 and loses its dashes and quotes. */
const windows1252 = (bytes: Uint8Array): string =>
  new TextDecoder('windows-1252').decode(bytes, { stream: true });

/** Windows-1252, but for runs that are well-formed UTF-8: a file edited in two programs holds both. */
function decodeMixed(bytes: Uint8Array): string {
  const utf8 = new TextDecoder('utf-8', { ignoreBOM: true });
  const text = windows1252(bytes);
  // Each character stands for one byte, so a match's place in the text is its place in the file.
  return text.replace(/[\u00c2-\u00df][^\0-\x7f]|[\u00e0-\u00ef][^\0-\x7f]{2}/g, (run, offset: number) => {
    const decoded = utf8.decode(bytes.subarray(offset, offset + run.length));
    return /^[\u00a0-\u017f\u2010-\u2122\ufeff]$/.test(decoded) ? decoded : run;
  });
}

function decodeBytes(bytes: Uint8Array, head: string): Decoded {
  const order = utf16Order(head);
  try {
    return { text: new TextDecoder(order ?? 'utf-8', { fatal: !order }).decode(bytes), isLegacy: false };
  } catch {
    return { text: decodeMixed(bytes), isLegacy: true };
  }
}

/** The text of a file with `\n` line ends, whatever saved it. */
export function decodeText(bytes: Uint8Array): Decoded {
  const head = String.fromCharCode(...bytes.subarray(0, 16));
  const kind = SIGNATURES.find(([signature]) => signature.test(head))?.[1];
  if (kind) throw notReadable(kind);

  const { text, isLegacy } = decodeBytes(bytes, head);
  const sample = text.slice(0, 4096);
  const controls = sample.match(/[\x00-\x08\x0e-\x19\ufffd]/g)?.length ?? 0;
  if (controls > 2 + sample.length / 50) throw notReadable('binary data');

  // Ctrl+Z ends files written by DOS programs.
  const clean = text
    .replace(/\r{0,2}\n|\r|[\f\u2028\u0085]/g, '\n')
    .replace(/\x1a\n?$/, '')
    .replaceAll('\ufeff', '')
    // Text copied from a terminal or a chat comes with color codes or in a code fence.
    .replace(/\x1b\[[\d;]{0,20}m|^```\w{0,10}$/gm, '');
  if (!clean.trim()) throw new Refusal('This file is empty.');
  return { text: clean, isLegacy };
}

const TEXT_KINDS: [RegExp, string][] = [
  [/^ISA.00/, 'an X12 EDI file'],
  [/^\^XA/, 'a ZPL label file'],
  [/^<(!doctype html|html)/i, 'a web page'],
  [/^</, 'XML'],
  [/^[[{]/, 'JSON'],
];

/** What a text that is plainly of another format seems to be. */
export const foreignKind = (text: string): string | undefined =>
  TEXT_KINDS.find(([start]) => start.test(text.slice(0, 500).trimStart()))?.[1];
