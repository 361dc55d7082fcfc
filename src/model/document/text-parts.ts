import { memoized } from '../values/memo';
import { newRow, restoreDocument, storedRow, type ContractDocument, type Pack } from './record';
import { lineText, plainText, type StoredText } from './stored-text';

/** A document's stored text in parts, so that a reader can tell which of them an edit has left alone. */
export interface TextParts {
  header: StoredText;
  lines: StoredText[];
  packs: StoredText[];
}

const packText = memoized((pack: Pack) => plainText(pack));

export const textParts = memoized((document: ContractDocument): TextParts => ({
  header: plainText({ ...document, lines: [], packs: [] }),
  lines: document.lines.map(lineText),
  packs: document.packs.map(packText),
}));

export const lengthOf = ({ header, lines, packs }: TextParts): number =>
  [...lines, ...packs].reduce((length, text) => length + text.length, header.length);

export interface Restored {
  parts: TextParts;
  document: ContractDocument;
}

/** Parts whose text is the same as in `last` keep their objects, so results cached on those objects still apply. */
export function restoreParts(parts: TextParts, last?: Restored): Restored {
  const rowsOf = <List extends 'lines' | 'packs'>(list: List): ContractDocument[List] => {
    const known: object[] = last?.document[list] ?? [];
    const rows = parts[list].map((text, i) =>
      text === last?.parts[list][i] ? known[i] : newRow<'lines' | 'packs'>(list, storedRow(text)),
    );
    const isSame = rows.length === known.length && rows.every((row, i) => row === known[i]);
    return (isSame ? known : rows) as ContractDocument[List];
  };
  const lines = rowsOf('lines');
  const packs = rowsOf('packs');
  const header = parts.header === last?.parts.header ? last.document : restoreDocument(parts.header);
  const isSame = lines === header.lines && packs === header.packs;
  return { parts, document: isSame ? header : { ...header, lines, packs } };
}
