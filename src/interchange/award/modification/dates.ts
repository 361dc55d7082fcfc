import { readDate } from '../../../model/fields/read-date';
import { loose } from '../search';

const MONTH = '(?:JAN|FEB|MAR|APR|MAY|JUN|JUL|AUG|SEP|OCT|NOV|DEC)[A-Z]{0,6}';

/** Only forms with one reading: 27 JAN 05 may start with its year or its day. */
const FORMS = [
  `\\d{4}[- ]?${MONTH}[- ]?\\d\\d?`,
  `\\d\\d?[- ]?${MONTH}[-, ]{0,2}\\d{4}`,
  `${MONTH}\\.? \\d\\d?,? \\d{4}`,
  '\\d\\d?/\\d\\d?/(?:\\d{4}|\\d\\d)',
  '\\d\\d?-\\d\\d?-\\d{4}',
  '\\d{4}[-/]\\d\\d[-/]\\d\\d',
];

export const WRITTEN_DATE = new RegExp(`(?<![\\w/-])(?:${FORMS.join('|')})(?![\\w/-])`, 'gi');

/** The modification takes effect when it is signed. */
export const SEE_BLOCK_16C = loose(/SEE (BLOCK|BLK\.?|ITEM)? 16 C/i);

/** The one date in some lines, or blank. */
export function soleDate(lines: string[], today: string): string {
  const dates = lines.flatMap((line) => line.match(WRITTEN_DATE) ?? []);
  if (dates.length !== 1 || lines.some((line) => SEE_BLOCK_16C.test(line))) return '';
  const { value, problem } = readDate(dates[0] ?? '', today);
  return problem ? '' : value;
}
