import { quoted } from '../../model/values/text';
import { assemble, type Explain } from '../assemble/assemble';
import { settleDecimalMarks } from '../assemble/decimal-marks';
import type { ImportOptions, ImportedDocument } from '../imported';
import { nearestKeyword } from './keywords';
import { readStatements } from './statements';

const explainUnknown: Explain = ({ keyword, value }) =>
  keyword
    ? `${quoted(keyword)} is not an M12 keyword. The nearest is ${nearestKeyword(keyword).keyword}.`
    : `${quoted(value)} has no keyword and colon before it.`;

export function readM12(text: string, options: ImportOptions): ImportedDocument[] {
  const documents = readStatements(text);
  settleDecimalMarks(documents.flat(), false);
  return assemble(documents, options, explainUnknown);
}
