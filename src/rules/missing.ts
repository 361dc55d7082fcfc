import type { Line, ContractDocument } from '../model/document/record';
import { error, type Finding, type Severity } from '../model/finding';
import { captionAt, valueAt } from '../model/document/paths';

/** A finding for each of these fields that is blank. */
export const missing = (severity: Severity, document: ContractDocument, paths: string[]): Finding[] =>
  paths
    .filter((path) => !valueAt(document, path))
    .map((field) => ({ severity, field, message: `${captionAt(document, field)} is missing.` }));

export const missingOnLines = (
  severity: Severity,
  document: ContractDocument,
  keys: (keyof Line)[],
  isAsked: (line: Line) => boolean = () => true,
): Finding[] =>
  document.lines.flatMap((line, i) =>
    missing(
      severity,
      document,
      keys.filter((key) => !line[key] && isAsked(line)).map((key) => `lines.${i}.${key}`),
    ),
  );

export const missingLines = (document: ContractDocument): Finding[] =>
  document.lines.length ? [] : [error('lines', 'There are no line items yet. Add one.')];
