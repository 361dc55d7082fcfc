import { newRow } from '../../model/document/record';
import type { Draft, Statement } from './draft';

/** Keeps what could not be placed with the line, or the document, where it stood. */
export function keepUnknown(draft: Draft, statement: Statement, message?: string): void {
  const { keyword, value } = statement;
  const { path } = draft.append(
    draft.lines.at(-1) ?? draft.header,
    'unknown',
    newRow('unknown', { keyword, value }),
    statement,
  );
  if (message)
    draft.report('warning', `${path}.value`, statement, `${message} The text is kept with the document.`);
}
