import { Refusal, type Finding, type Severity } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { counted, quoted, withCommas, withPlainSpaces } from '../../model/values/text';

export interface UdfLine {
  label: string;
  fields: string[];
  text: string;
  line: number;
}

export const looksLikeUdf = (text: string): boolean =>
  /^(START\s*\*|A\*\S*\s+B\*)/i.test(text.trimStart().slice(0, 200));

/** A flat file's documents, and what is wrong with the frame around them (PBP/CIF guide, 1.1 and 1.42). */
export function readFrame(text: string): { documents: UdfLine[][]; findings: Finding[] } {
  const documents: UdfLine[][] = [[]];
  const findings: Finding[] = [];
  const report = (severity: Severity, line: number | undefined, message: string): void =>
    void findings.push({ severity, field: '', line, message });
  let start: UdfLine | undefined;
  let end: number | undefined;

  text.split('\n').forEach((raw, index) => {
    const content = withPlainSpaces(raw).trim();
    const line = index + 1;
    if (!content) return;
    if (end)
      report('error', line, `This comes after =END= on line ${end}, which must be the file's last line.`);
    end = undefined;
    const [, label = '', rest = content] = /^(\w{1,5})\s*\*(.*)$/.exec(content) ?? [];
    const read = {
      label: label.toUpperCase(),
      fields: rest.split('^').map((field) => field.trim()),
      text: content,
      line,
    };
    const current = documents.at(-1) as UdfLine[];
    if (/^(START\s*\*|=END=$|=SEPARATOR=$)/i.test(content) && /[a-z]/.test(content))
      report('error', line, `${quoted(content)} must be in capitals.`);
    if (/^=END=$/i.test(content)) end = line;
    else if (/^=SEPARATOR=$/i.test(content)) {
      if (current.length) documents.push([]);
      else report('error', line, 'There is no document before this =SEPARATOR=.');
    } else if (read.label === 'START') {
      if (start || documents[0]?.length)
        report('error', line, 'A file has one START line, before all others.');
      start ??= read;
    } else if (read.label === 'A' && current.some((other) => other.label === 'A')) {
      report('error', line, 'A new document starts here, with no =SEPARATOR= before it.');
      documents.push([read]);
    } else current.push(read);
    if (documents.length > LIMITS.documentsInFile || index > LIMITS.rowsInFile)
      throw new Refusal(
        `This file holds more than ${withCommas(LIMITS.documentsInFile)} documents or ${withCommas(LIMITS.rowsInFile)} lines. Split it.`,
      );
  });

  if (!documents.at(-1)?.length) {
    documents.pop();
    report('error', end, 'There is no document after the last =SEPARATOR=.');
  }
  if (!documents.length) throw new Refusal('This SFTP file holds no document.');
  if (!end) report('error', undefined, 'The file does not end in =END=. It may be cut short.');
  if (!start) report('error', 1, 'The file must begin with START and its count of documents.');
  else if (!/^\d{1,3}$/.test(start.fields[0] ?? '') || Number(start.fields[0]) !== documents.length)
    report(
      'error',
      start.line,
      `START counts ${quoted(start.fields[0] ?? '')}, but the file holds ${counted(documents.length, 'document')}; 999 is the most.`,
    );
  return { documents, findings };
}
