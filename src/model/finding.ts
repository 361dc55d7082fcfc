export type Severity = 'error' | 'warning' | 'notice';

/** Something a clerk should know about a document: what is wrong, and what to do. */
export interface Finding {
  severity: Severity;
  /** A path into the document (`lines.0.quantity`), a setting (`settings.dpi`), or empty for the whole. */
  field: string;
  /** The line or row of the imported file. */
  line?: number;
  message: string;
}

const of =
  (severity: Severity) =>
  (field: string, message: string): Finding => ({ severity, field, message });

export const error = of('error');
export const warning = of('warning');
export const notice = of('notice');

/** The findings in a list of `condition && finding`. */
export const found = (checks: (Finding | false | '' | 0 | undefined)[]): Finding[] =>
  checks.filter((check): check is Finding => !!check);

export const isError = (finding: Finding): boolean => finding.severity === 'error';

const RANK: Record<Severity, number> = { error: 0, warning: 1, notice: 2 };

export const worstFirst = (findings: Finding[]): Finding[] =>
  findings.toSorted((a, b) => RANK[a.severity] - RANK[b.severity]);

/** Input that is turned away whole. Its message is written for the user. */
export class Refusal extends Error {}

const CITATION = / \(((?:[^()]* guide, |DFARS |FAR )[^()]*(?:\(\w+\))*)\)(?=[.?]$)/;

/** A message without the guide and section that it ends in, and those by themselves. */
export const withSourceApart = (message: string): { text: string; citation?: string } => ({
  text: message.replace(CITATION, ''),
  citation: CITATION.exec(message)?.[1],
});
