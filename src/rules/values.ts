import type { ContractDocument } from '../model/document/record';
import { readValue } from '../model/fields/read';
import type { Finding } from '../model/finding';
import { captionAt, eachValue } from '../model/document/paths';

/** Every value that its field cannot read, or doubts. */
export function checkValues(document: ContractDocument, today: string): Finding[] {
  const findings: Finding[] = [];
  eachValue(document, (value, path, field) => {
    if (path.includes('unknown.')) return;
    const { problem } = readValue(value, field, today);
    if (problem)
      findings.push({ ...problem, field: path, message: `${captionAt(document, path)}: ${problem.message}` });
  });
  return findings;
}
