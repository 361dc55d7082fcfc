import { refuseOversize } from '../model/limits';
import { decodeText, foreignKind, notReadable } from './decode';
import type { ImportOptions, ImportedDocument } from './imported';
import { readM12 } from './m12/read';
import { looksLikeM12 } from './m12/statements';

export interface ReadFile {
  documents: ImportedDocument[];
  /** The text of a source line, to show beside a finding. */
  sourceText: (line: number) => string;
}

/** Reads a file by what it holds, whatever it is called. Throws a `Refusal` for one that is no shipment file. */
export async function readFile(bytes: Uint8Array, options: ImportOptions): Promise<ReadFile> {
  refuseOversize(bytes.length);
  const { text } = decodeText(bytes);
  if (!looksLikeM12(text)) throw notReadable(foreignKind(text) ?? 'plain text with no M12 keywords');
  const lines = text.split('\n');
  return { documents: readM12(text, options), sourceText: (line) => lines[line - 1] ?? '' };
}
