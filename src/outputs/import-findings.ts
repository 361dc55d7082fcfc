import { sourceLine, type ImportedDocument } from '../interchange/imported';
import type { Finding } from '../model/finding';

/** What reading had to say and what the rules found, each with its source line, in the file's order. */
export function importFindings({ findings, sources }: ImportedDocument, ruleFindings: Finding[]): Finding[] {
  const located = ruleFindings.map((finding) => ({ ...finding, line: sourceLine(sources, finding.field) }));
  return [...findings, ...located].sort(
    (a, b) => (a.line ?? Number.MAX_SAFE_INTEGER) - (b.line ?? Number.MAX_SAFE_INTEGER),
  );
}
