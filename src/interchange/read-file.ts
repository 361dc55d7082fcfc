import { notice, type Finding } from '../model/finding';
import { refuseOversize } from '../model/limits';
import { quoted } from '../model/values/text';
import type { Award } from './award/award';
import { isPdf } from './award/detect';
import { looksLikeAward } from './award/layouts/known';
import { decodeText, foreignKind, notReadable } from './decode';
import type { ImportOptions } from './imported';
import { readM12 } from './m12/read';
import { looksLikeM12 } from './m12/statements';
import { readDelimited } from './table/delimited';
import { gridScore } from './table/headings';
import { readTable, type ReadTable } from './table/read';
import { isBinaryWorkbook, markupKind } from './table/workbook/detect';
import { looksLikeUdf } from './udf/frame';
import { readUdf } from './udf/read';

export interface ReadFile extends ReadTable {
  /** The text of a source line, to show beside a finding. */
  sourceText: (line: number) => string;
  /** For a file of awards. Its `documents` are then shipments of the full quantity. */
  awards?: Award[];
}

/** What concerns the whole file is said with its first document. */
function withFinding(file: ReadFile, finding: Finding | false): ReadFile {
  if (finding) file.documents[0]?.findings.unshift(finding);
  return file;
}

/** The workbook library is large, so it loads only when one is opened. */
const readSpreadsheet = async (source: Uint8Array | string, options: ImportOptions): Promise<ReadFile> =>
  (await import('./table/workbook/read')).readSpreadsheet(source, options);

function readText(text: string, options: ImportOptions): ReadTable {
  if (looksLikeUdf(text)) return { documents: readUdf(text, options) };
  if (looksLikeM12(text)) return { documents: readM12(text, options) };
  const foreign = foreignKind(text);
  if (foreign) throw notReadable(foreign);

  const { grid, refusal } = readDelimited(text);
  if (refusal && gridScore(grid) > 1) throw refusal;
  const table = readTable(grid, options);
  if (!table) throw notReadable('plain text with no M12 keywords or column headings');
  if (refusal) throw refusal;
  return table;
}

/** Reads a file by what it holds, whatever it is called. Throws a `Refusal` for one that is no shipment file. */
export async function readFile(bytes: Uint8Array, options: ImportOptions): Promise<ReadFile> {
  refuseOversize(bytes.length);
  if (isPdf(bytes)) return (await import('./award/file')).readAwardPdf(bytes, options);
  if (isBinaryWorkbook(bytes)) return readSpreadsheet(bytes, options);

  const { text, isLegacy } = decodeText(bytes);
  if (markupKind(text)) return readSpreadsheet(text, options);
  if (looksLikeAward(text)) return (await import('./award/file')).readAwardText(text, options);
  let lines: string[] | undefined;
  const file = {
    ...readText(text, options),
    sourceText: (line: number): string => (lines ??= text.split('\n'))[line - 1] ?? '',
  };
  const accented = isLegacy && /[^\n]{0,20}[\u00c0-\u024f][^\n]{0,20}/.exec(text)?.[0];
  return withFinding(
    file,
    !!accented &&
      notice(
        '',
        `The file is not UTF-8, so it was read as Windows-1252. Check its accented letters, as in ${quoted(accented)}.`,
      ),
  );
}
