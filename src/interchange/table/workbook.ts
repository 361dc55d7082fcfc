import { Unzip, UnzipInflate, strFromU8, strToU8, zipSync } from 'fflate';
import readXlsxFile from 'read-excel-file/universal';
import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { notReadable } from '../decode';
import { isFilled, plainCell, type Grid } from './grid';

/** Rows times columns. The reader makes every cell up to the last one used. */
const MOST_CELLS = 20_000_000;
const CHUNK = 16_384;

export const isZip = (bytes: Uint8Array): boolean => bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;

function joinedBytes(chunks: Uint8Array[]): Uint8Array {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  chunks.reduce((offset, chunk) => (whole.set(chunk, offset), offset + chunk.length), 0);
  return whole;
}

/** Unpacks the XML parts a little at a time, counting what really comes out: an archive can lie about its sizes. */
function unpack(bytes: Uint8Array): Record<string, Uint8Array> {
  const parts = new Map<string, Uint8Array[]>();
  let size = 0;
  const reader = new Unzip((file) => {
    if (!/\.(xml|rels)$/.test(file.name)) return;
    parts.set(file.name, []);
    file.ondata = (fault, chunk) => {
      if (fault) throw fault;
      size += chunk.length;
      parts.get(file.name)?.push(chunk);
    };
    file.start();
  });
  reader.register(UnzipInflate);
  for (let offset = 0; offset < bytes.length; offset += CHUNK) {
    reader.push(bytes.subarray(offset, offset + CHUNK), offset + CHUNK >= bytes.length);
    if (size > LIMITS.fileBytes)
      throw new Refusal(`This workbook unpacks to more than ${LIMITS.fileBytes / 2 ** 20} MB. Split it.`);
  }
  return Object.fromEntries([...parts].map(([name, chunks]) => [name, joinedBytes(chunks)]));
}

function refuseVastSheet(xml: string): void {
  let [rows, columns] = [0, 0];
  for (const [, letters = '', number] of xml.matchAll(/\sr=["']([A-Z]{0,3})(\d+)["']/g)) {
    rows = Math.max(rows, Number(number));
    columns = Math.max(
      columns,
      [...letters].reduce((index, letter) => index * 26 + letter.charCodeAt(0) - 64, 0),
    );
  }
  if (rows * Math.max(columns, 1) > MOST_CELLS) {
    throw new Refusal(
      `A sheet reaches to row ${rows} and column ${columns}. Delete its unused rows and columns, or save it as CSV.`,
    );
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date)
    return Number.isNaN(value.getTime()) ? '#VALUE!' : value.toISOString().slice(0, 10);
  // Excel keeps 15 digits; beyond them lies the noise of binary fractions.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return plainCell(String(value ?? '').replace(/\r\n?/g, '\n'));
}

/** The sheets of an .xlsx file that hold anything. */
export async function readWorkbook(bytes: Uint8Array): Promise<{ name: string; grid: Grid }[]> {
  try {
    const parts = unpack(bytes);
    if (!parts['xl/workbook.xml'])
      throw notReadable(parts['word/document.xml'] ? 'a Word document' : 'a ZIP archive');
    for (const [name, part] of Object.entries(parts).filter(([path]) => path.startsWith('xl/worksheets/'))) {
      const xml = strFromU8(part);
      refuseVastSheet(xml);
      // The reader gives a cell such as #REF! as blank. As text, it is reported.
      parts[name] = strToU8(xml.replace(/(<(?:\w+:)?c\s[^<>]{0,80}?\bt=["'])e\b/g, '$1str'));
    }

    const sheets = await readXlsxFile(zipSync(parts, { level: 0 }).buffer as ArrayBuffer);
    return sheets
      .map(({ sheet, data }) => ({
        name: sheet,
        grid: {
          rows: data.map((cells, i) => ({ line: i + 1, cells: cells.map(cellText) })).filter(isFilled),
        },
      }))
      .filter(({ grid }) => grid.rows.length);
  } catch (cause) {
    throw cause instanceof Refusal
      ? cause
      : new Refusal(
          'This seems to be a damaged workbook or ZIP archive. Save it again from Excel, as .xlsx or CSV.',
        );
  }
}
