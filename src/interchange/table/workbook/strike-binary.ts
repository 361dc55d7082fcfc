// The records are those of Microsoft's [MS-XLS] and [MS-XLSB].
import { CFB, type CellObject, type WorkBook } from '@e965/xlsx';
import { marked } from '../struck';
import { formatFor } from './strike-xml';

/** From this character on, a text is in this font. */
interface Run {
  ich: number;
  ifnt: number;
}

interface BinaryRecord {
  type: number;
  start: number;
  data: DataView;
}

const STRIKEOUT = 0x08;
const u16 = (data: DataView, at: number): number => data.getUint16(at, true);

function markRuns(cell: CellObject | undefined, runs: Run[], struckFonts: boolean[]): void {
  const text = cell?.v;
  if (!cell || typeof text !== 'string' || !runs.length) return;
  const pieces = runs.map(({ ich, ifnt }, i) =>
    marked(text.slice(ich, runs[i + 1]?.ich), !!struckFonts[ifnt]),
  );
  cell.v = text.slice(0, runs[0]?.ich) + pieces.join('');
}

const cellsIn = (book: WorkBook, sheet: number): CellObject[][] =>
  book.Sheets[book.SheetNames[sheet] ?? '']?.['!data'] ?? [];

/** Marks the struck-out runs of a workbook's texts, once it is read. */
export type MarkRuns = (book: WorkBook) => void;

function* xlsbRecords(bytes: Uint8Array): Generator<BinaryRecord> {
  let at = 0;
  const varying = (): number => {
    let value = 0;
    let shift = 0;
    let byte = 0x80;
    for (; byte & 0x80 && shift < 28; shift += 7) value |= ((byte = bytes[at++] ?? 0) & 0x7f) << shift;
    return value;
  };
  while (at < bytes.length) {
    const type = varying();
    const size = varying();
    yield { type, start: at, data: new DataView(bytes.buffer, bytes.byteOffset + at, size) };
    at += size;
  }
}

const BRT = { font: 43, xf: 47 };

/** Changes an .xlsb file's styles in place. */
export function strikeXlsb(styles: Uint8Array): MarkRuns {
  const fonts: boolean[] = [];
  for (const { type, data } of xlsbRecords(styles)) {
    if (type === BRT.font) fonts.push(!!(u16(data, 2) & STRIKEOUT));
    if (type === BRT.xf) data.setUint16(2, formatFor(u16(data, 2), !!fonts[u16(data, 4)]), true);
  }
  return (book) => {
    if (!fonts.includes(true)) return;
    for (const cell of book.SheetNames.flatMap((_, i) => cellsIn(book, i).flat())) {
      const runs: Run[] = Array.isArray(cell.r) ? cell.r : [];
      // SheetJS gives a plain text one run in the first font.
      if (runs.some(({ ich, ifnt }) => ich || ifnt)) markRuns(cell, runs, fonts);
    }
  };
}

const BIFF = {
  font: 0x31,
  xf: 0xe0,
  sheet: 0x85,
  strings: 0xfc,
  more: 0x3c,
  text: 0xfd,
  start: 0x809,
  password: 0x2f,
};

function xlsRecords(bytes: Uint8Array): BinaryRecord[] {
  const records: BinaryRecord[] = [];
  const all = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = 0; at + 4 <= bytes.length; at += 4 + u16(all, at + 2)) {
    const size = Math.min(u16(all, at + 2), bytes.length - at - 4);
    records.push({
      type: u16(all, at),
      start: at,
      data: new DataView(bytes.buffer, bytes.byteOffset + at + 4, size),
    });
  }
  return records;
}

/** The runs of each shared string. The table goes on over several records, and so may one string's characters. */
function runsOfStrings(parts: DataView[]): Run[][] {
  let part = 0;
  let at = 8;
  const isAtEnd = (): boolean => at >= (parts[part]?.byteLength ?? 0);
  const number = (size: number): number => {
    let value = 0;
    for (let i = 0; i < size; i++) {
      if (isAtEnd()) {
        part = part + 1;
        at = 0;
      }
      value += (parts[part] as DataView).getUint8(at++) * 256 ** i;
    }
    return value;
  };
  const strings: Run[][] = [];
  while (part < parts.length - 1 || !isAtEnd()) {
    let left = number(2);
    let flags = number(1);
    const runCount = flags & 8 ? number(2) : 0;
    const extraSize = flags & 4 ? number(4) : 0;
    for (; left > 0; left--) {
      // Each further record says again how wide its characters are.
      if (isAtEnd()) flags = number(1);
      number(flags & 1 ? 2 : 1);
    }
    strings.push(Array.from({ length: runCount }, () => ({ ich: number(2), ifnt: number(2) })));
    number(extraSize);
  }
  return strings;
}

/** An .xls file with its struck-out styles marked, if it has any. */
export function strikeXls(file: Uint8Array): { bytes: Uint8Array; markRuns?: MarkRuns } {
  const container = file[0] === 0xd0 ? CFB.read(file, { type: 'array' }) : undefined;
  const stream = container ? (CFB.find(container, 'Workbook') ?? CFB.find(container, 'Book'))?.content : file;
  const bytes = Uint8Array.from(stream ?? []);
  const records = xlsRecords(bytes);
  const ofType = (type: number): BinaryRecord[] => records.filter((record) => record.type === type);
  const fonts = ofType(BIFF.font).map(({ data }) => !!(u16(data, 2) & STRIKEOUT));
  if (ofType(BIFF.password).length || !ofType(BIFF.xf).length) return { bytes: file };
  // No font has the number 4.
  fonts.splice(4, 0, false);
  for (const { data } of ofType(BIFF.xf))
    data.setUint16(2, formatFor(u16(data, 2), !!fonts[u16(data, 0)]), true);
  if (!fonts.includes(true)) return { bytes };

  const first = records.findIndex(({ type }) => type === BIFF.strings);
  const end = records.findIndex(({ type }, i) => i > first && type !== BIFF.more);
  const strings = first < 0 ? [] : runsOfStrings(records.slice(first, end).map(({ data }) => data));
  const starts = ofType(BIFF.sheet).map(({ data }) => data.getUint32(0, true));
  return {
    bytes,
    markRuns(book) {
      let cells: CellObject[][] = [];
      for (const { type, start, data } of records) {
        if (type === BIFF.start && starts.includes(start)) cells = cellsIn(book, starts.indexOf(start));
        if (type === BIFF.text)
          markRuns(cells[u16(data, 0)]?.[u16(data, 2)], strings[data.getUint32(6, true)] ?? [], fonts);
      }
    },
  };
}
