import { quoted } from '../../model/values/text';
import { assemble, type Explain } from '../assemble/assemble';
import { settleDecimalMarks } from '../assemble/decimal-marks';
import { Placeholders } from '../assemble/placeholders';
import type { ImportOptions, ImportedDocument } from '../imported';
import { nearestKeyword } from './keywords';
import { readStatements } from './statements';

const explainUnknown: Explain = ({ keyword, value }) =>
  keyword
    ? `${quoted(keyword)} is not an M12 keyword. The nearest is ${nearestKeyword(keyword).keyword}.`
    : `${quoted(value)} has no keyword and colon before it.`;

export function readM12(text: string, options: ImportOptions): ImportedDocument[] {
  const placeholders = new Placeholders();
  const documents = readStatements(text).map((statements) => placeholders.without(statements));
  documents[0]?.push(...placeholders.notice());
  settleDecimalMarks(documents.flat(), false);
  return assemble(documents, options, explainUnknown);
}
