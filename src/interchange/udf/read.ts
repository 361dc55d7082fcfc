import { isFinancing } from '../../model/fields/field';
import { Refusal } from '../../model/finding';
import { bareNumber } from '../../model/identifiers/contract';
import { joined, quoted } from '../../model/values/text';
import { FINANCING_LINES } from '../../model/wawf/sftp/financing-layout';
import { scopeOf, type LayoutLine } from '../../model/wawf/sftp/layout';
import { Draft, type Statement } from '../assemble/draft';
import { keepUnknown } from '../assemble/unknown';
import type { ImportOptions, ImportedDocument } from '../imported';
import { TAKES, type Values } from './financing';
import { readFrame, type UdfLine } from './frame';

const BY_LABEL = new Map(FINANCING_LINES.map((line) => [line.label, line]));
const RANKS = [...BY_LABEL.keys()];
const REPEATING = ['2D', '13', '14', '14A', '14B', '18', '19A', '20'];

/** Dockmark's own reading of a value is more forgiving than WAWF's. */
const STRICT: [names: RegExp, shape: RegExp, rule: string][] = [
  [/Date$|^lastCommunication$/, /^\d{8}$/, 'a date as CCYYMMDD'],
  [/[aA]mount$|^price$|^quantity$/, /^-?(\d+\.?\d*|\.\d+)$/, 'a plain number'],
  [/^(draft|certified|fms|hasAttachments)$/, /^[YN]$/, 'Y or N'],
  [/^(formType|action|currency|contractType|code|unit|kind)$/, /^[^a-z]*$/, 'in capitals'],
  [/^(contract|order|referenceContract)$/, /^[A-Za-z0-9]*$/, 'letters and digits alone'],
  [/^text$/, /^.{0,75}$/, 'at most 75 characters'],
];

function valuesOf(
  draft: Draft,
  layout: LayoutLine,
  { fields, label }: UdfLine,
  statement: Statement,
): Values {
  const values: Values = {};
  fields.forEach((value, i) => {
    const name = layout.fields[i]?.value.split('.').at(-1);
    const place = `Line ${label}, field ${i + 1}`;
    if (name) values[name] = value;
    else if (value)
      keepUnknown(
        draft,
        { ...statement, keyword: place, value },
        `${place} is not one that Dockmark knows for this form.`,
      );
    const [, shape, rule] = (name && value && STRICT.find(([names]) => names.test(name))) || [];
    if (shape && !shape.test(value))
      draft.report('error', '', statement, `${place} must be ${rule}, not ${quoted(value)}.`);
  });
  return values;
}

/** Lines that the file must have, and that an export would supply by itself. */
function checkPresence(draft: Draft, lines: UdfLine[]): void {
  const first = lines[0] as UdfLine;
  const find = (label: string): UdfLine | undefined => lines.find((line) => line.label === label);
  const count = (label: string): number => lines.filter((line) => line.label === label).length;
  const report = (at: UdfLine, message: string): void => draft.report('error', '', at, message);
  const isDraft = draft.document.draft === 'Y';
  for (const label of isDraft ? ['A'] : ['A', '4', '19'])
    if (!find(label)?.fields.some(Boolean))
      report(first, `The document that starts here lacks line ${label}.`);
  for (const label of isDraft ? [] : ['15', '16'])
    if (count(label) < count('13'))
      report(first, `Each line 13 needs a line ${label}, and in the document that starts here one lacks it.`);
  for (const line of isDraft ? [] : lines.filter(({ label, fields }) => label === '16' && !fields[0]))
    report(line, "Line 16 needs the line item's amount.");
  const flag = find('19');
  if (flag && (flag.fields[0] === 'Y') !== count('19A') > 0)
    report(flag, 'Line 19 must be Y when there are 19A lines, and N when there are none.');
}

/** Lines follow the guide's order, but that a line item starts again at 13, and an event at 14. */
function checkOrder(draft: Draft, lines: UdfLine[]): void {
  const ranked = lines.flatMap((line) =>
    BY_LABEL.has(line.label) ? { line, rank: RANKS.indexOf(line.label) } : [],
  );
  const startsAgain = (label: string, after: string): boolean =>
    (label === '13' && /^1[3-6]/.test(after)) || (label === '14' && after.startsWith('14'));
  const index = ranked.findIndex(({ line, rank }, i) => {
    const previous = ranked[i - 1];
    return previous && rank < previous.rank && !startsAgain(line.label, previous.line.label);
  });
  const previous = ranked[index - 1]?.line;
  const stray = ranked[index]?.line;
  if (previous && stray)
    draft.report(
      'warning',
      '',
      stray,
      `Line ${stray.label} comes after line ${previous.label}, out of the guide's order. An export puts it in order.`,
    );
}

function readDocument(lines: UdfLine[], options: ImportOptions): ImportedDocument {
  const type = lines.find(({ label }) => label === 'B')?.fields[0] ?? '';
  if (!isFinancing(type.toUpperCase()))
    throw new Refusal(
      `Line ${lines[0]?.line}: this SFTP document ${type ? `is of type ${quoted(type)}` : 'has no line B to give its type'}. Dockmark reads types PBP and CIF.`,
    );
  const draft = new Draft(options.today);
  const seen = new Set<string>();
  for (const line of lines) {
    const layout = BY_LABEL.get(line.label);
    const statement = { keyword: `Line ${line.label}`, value: line.text, line: line.line };
    if (!layout) {
      keepUnknown(draft, statement, `${quoted(line.text)} is not a line of a PBP or CIF file.`);
      continue;
    }
    const isOfItem = scopeOf(layout)[0] === 'line';
    const place = `${isOfItem ? draft.lines.length : ''} ${line.label}`;
    if (seen.has(place) && !REPEATING.includes(line.label))
      draft.report('error', '', line, `Line ${line.label} may come only once here.`);
    if (isOfItem && line.label !== '13' && !draft.lines.length)
      draft.report('error', '', line, `Line ${line.label} must come after a line 13.`);
    seen.add(place);
    TAKES[line.label]?.(draft, valuesOf(draft, layout, line, statement), statement);
  }
  draft.joinGathered();
  checkPresence(draft, lines);
  checkOrder(draft, lines);
  const { document, findings, sources } = draft;
  document.reference =
    joined([bareNumber(document.contract), bareNumber(document.order), document.invoiceNumber], '-') ||
    options.fallbackReference;
  return { document, findings, sources, meantFor: 'udf' };
}

/** A `.ftp2` file, read by the layout that writes one. */
export function readUdf(text: string, options: ImportOptions): ImportedDocument[] {
  const { documents, findings } = readFrame(text);
  const read = documents.map((lines) => readDocument(lines, options));
  read[0]?.findings.push(...findings.slice(0, 100));
  return read;
}
