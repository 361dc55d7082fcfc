import { endsAnAddress } from '../../model/shipping/address';
import { quoted, withPlainSpaces } from '../../model/values/text';
import type { Statement } from '../assemble/draft';
import { PATCH } from '../assemble/extra-fields';
import { TARGET_BY_ID } from '../assemble/targets';
import { nearestKeyword, targetOf } from './keywords';

/** A line as it was meant: a spreadsheet that saves an M12 file puts some lines in quotes. */
function plainLine(raw: string): string {
  const line = withPlainSpaces(raw).trim();
  return /^"[^":]+:/.test(line) && line.endsWith('"') ? line.slice(1, -1).replaceAll('""', '"') : line;
}

function splitAtColon(line: string): [string, string] {
  const colon = line.indexOf(':');
  return colon < 0 ? ['', line] : [line.slice(0, colon).trim(), line.slice(colon + 1).trim()];
}

/** `METHSHIP 5`: the specification's own example leaves out a colon. */
function splitAtSpace(line: string): [string, string] | undefined {
  const words = line.slice(0, 60).split(' ');
  const keyword = [2, 1]
    .map((count) => words.slice(0, count).join(' '))
    .find((start) => targetOf(start, false));
  return keyword ? [keyword, line.slice(keyword.length).replace(/^\s*=/, '').trim()] : undefined;
}

const isRemark = (line: string): boolean => /^REM(?![\w-])/i.test(line);

/** Whether a line with no known keyword carries on the address before it. */
function continuesAddress(
  previous: Statement | undefined,
  line: string,
  keyword: string,
): previous is Statement {
  if (!previous || TARGET_BY_ID.get(previous.target ?? '')?.scope !== 'party' || previous.value.length > 2000)
    return false;
  if (keyword && !keyword.includes('\\'))
    return previous.value.endsWith('\\') && !nearestKeyword(keyword).isClose;
  if (previous.value.endsWith('\\') || line.includes('\\') || endsAnAddress(line)) return true;
  return previous.value.includes('\\') && !endsAnAddress(previous.value) && !splitAtSpace(line);
}

/** A wrapped line joins with a space, unless a backslash is there or it is the city line by itself. */
function joint(address: string, line: string): string {
  if (address.endsWith('\\') || line.startsWith('\\')) return '';
  const followsStreet = /\d/.test(address.slice(address.lastIndexOf('\\') + 1));
  return followsStreet && !line.includes('\\') && endsAnAddress(line) ? '\\' : ' ';
}

const START_OF_DOCUMENT = 'header.reference';
/** The one keyword of type ML, in which \n breaks the line. Elsewhere it is text, as in a Windows path. */
const MULTI_LINE = 'header.markForInstructions';
const BODY = ['line.clin', 'RFPALLET', 'RFCASE'];

/** The statements of each document in an M12 text. */
export function readStatements(text: string): Statement[][] {
  const documents: Statement[][] = [[]];
  let statements = documents[0] as Statement[];
  let hasReference = false;
  let hasBody = false;
  let insideLine = false;

  text.split('\n').forEach((raw, index) => {
    const line = plainLine(raw);
    if (!line) return;
    let [keyword, value] = splitAtColon(line);
    if (isRemark(line)) {
      if (value.startsWith(`${PATCH} `))
        statements.push({
          target: PATCH,
          keyword: PATCH,
          value: value.slice(PATCH.length + 1),
          line: index + 1,
        });
      return;
    }
    if (!targetOf(keyword, insideLine)) {
      const previous = statements.at(-1);
      if (continuesAddress(previous, line, keyword)) {
        previous.value += joint(previous.value, line) + line;
        if (!line.includes('\\') && !endsAnAddress(line) && splitAtSpace(line))
          previous.note = `${quoted(line)} on line ${index + 1} was read as more of this address. If it starts with a keyword, add its colon.`;
        return;
      }
      if (!keyword) [keyword, value] = splitAtSpace(line) ?? [keyword, value];
    }

    const target = targetOf(keyword, insideLine);
    if (target?.id === START_OF_DOCUMENT) {
      if (hasReference || hasBody) documents.push((statements = []));
      hasReference = true;
      hasBody = false;
      insideLine = false;
    }
    hasBody ||= BODY.includes(target?.id ?? '');
    insideLine ||= target?.id === 'line.clin';
    statements.push({
      target: target?.id,
      keyword,
      value: target?.id === MULTI_LINE ? value.replaceAll('\\n', '\n') : value,
      line: index + 1,
    });
  });
  return documents;
}

const ANCHORS = [
  'header.reference',
  'header.contract',
  'header.order',
  'header.shipmentNumber',
  'header.requisition',
  'line.clin',
  'ADR-USAGE',
  'RFCASE',
];

/** M12 has a keyword on most lines, and one that says which shipment or line is meant. */
export function looksLikeM12(text: string): boolean {
  const lines = text
    .trimStart()
    .slice(0, 100_000)
    .split('\n')
    .map(plainLine)
    .filter((line) => line && !isRemark(line))
    .slice(0, 200);
  const targets = lines.flatMap((line) => targetOf(splitAtColon(line)[0], false)?.id ?? []);
  return targets.some((id) => ANCHORS.includes(id)) && targets.length >= lines.length / 5;
}
