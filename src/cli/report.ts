import type { Finding } from '../model/finding';

const HINTS: Record<string, string> = {
  'settings.wawfUserId': 'Give it with --user-id.',
  'settings.senderId': 'Use --sender-id.',
  'settings.udfLayout': 'A layout saved there can be given with --udf-layout.',
  'settings.production': 'Set "production": true in a --settings file.',
};

export const hinted = (finding: Finding): Finding =>
  HINTS[finding.field] ? { ...finding, message: `${finding.message} ${HINTS[finding.field]}` } : finding;

/** A user's text must not reach the terminal as control sequences. */
export const printable = (text: string): string => text.replace(/[\x00-\x1f\x7f-\x9f]/g, ' ');

/** In the `file:line: severity: message` form that editors can jump to. */
export const findingLine = (file: string, { line, severity, message }: Finding): string =>
  printable(`${file}${line ? `:${line}` : ''}: ${severity}: ${message}`);
