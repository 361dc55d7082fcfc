import { sourceLine, type ImportedDocument } from '../interchange/imported';
import type { Finding } from '../model/finding';
import { repeatedNumbers, afterFinalShipments } from '../rules/history/repeated-numbers';
import type { DocumentCheck } from './document-check';
import { outputNamed } from './list';
import type { Output } from './output';

/** A file's documents, each with what only the others in the file can show. */
export function withRepeats(documents: ImportedDocument[]): ImportedDocument[] {
  const shipments = documents.map(({ document }) => document);
  const repeats = repeatedNumbers(shipments);
  const late = afterFinalShipments(shipments);
  return documents.map((imported, i) => ({
    ...imported,
    findings: importFindings(imported, [...(repeats[i] ?? []), ...(late[i] ?? [])]),
  }));
}

/** What reading had to say and what the rules found, each with its source line, in the file's order. */
export function importFindings({ findings, sources }: ImportedDocument, ofRules: Finding[]): Finding[] {
  const said = new Set(findings.map(({ message }) => message));
  const located = ofRules
    .filter(({ message }) => !said.has(message))
    .map((finding) => ({ ...finding, line: sourceLine(sources, finding.field) }));
  return [...findings, ...located].sort(
    (a, b) => (a.line ?? Number.MAX_SAFE_INTEGER) - (b.line ?? Number.MAX_SAFE_INTEGER),
  );
}

/** The document's findings with those of an output: the one asked for, or the one that its file was meant as. */
export function ruleFindings(
  { meantFor }: ImportedDocument,
  documentCheck: DocumentCheck,
  asked?: Output,
): Finding[] {
  const output = asked ?? (meantFor ? outputNamed(meantFor) : undefined);
  if (!output) return documentCheck.findings;
  const own = documentCheck.findingsFor(output).filter(({ field }) => asked || !field.startsWith('settings'));
  return [
    ...documentCheck.findings.filter(({ field }) => !output.reads(field, documentCheck.document)),
    ...own,
  ];
}
