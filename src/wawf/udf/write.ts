import {
  isNamed,
  listsOf,
  namesIn,
  scopeOf,
  type LayoutLine,
  type UdfRecord,
} from '../../model/wawf/sftp/layout';

/** What may never stand in a field. */
export const UDF_RESERVED = '*^';

/** The output's checks report such characters; this is the last guard of the file's structure. */
const safe = (text: string): string => text.replace(/[^ -~]|[*^]/gu, ' ').trim();

/** `records` holds the document, then the current row of each list around the line. */
function lineText({ label, fields }: LayoutLine, records: UdfRecord[]): string | undefined {
  const values = fields.map(({ value }) => {
    if (!isNamed(value)) return safe(value.slice(1));
    return safe(String(records[listsOf(value).length]?.[value.slice(value.lastIndexOf('.') + 1)] ?? ''));
  });
  const named = values.filter((_, i) => isNamed(fields[i]?.value ?? ''));
  if (named.length && !named.some(Boolean)) return undefined;
  while (values.at(-1) === '') values.pop();
  return `${label}*${values.join('^')}^`;
}

interface Step {
  line?: LayoutLine;
  /** A run of lines that repeats for each row of this list. */
  loop?: { list: string; steps: Step[] };
}

function stepsOf(lines: LayoutLine[]): Step[] {
  const top: Step[] = [];
  for (const line of lines) {
    let steps = top;
    for (const list of scopeOf(line)) {
      if (steps.at(-1)?.loop?.list !== list) steps.push({ loop: { list, steps: [] } });
      steps = steps.at(-1)?.loop?.steps ?? [];
    }
    steps.push({ line });
  }
  return top;
}

function write(steps: Step[], records: UdfRecord[], out: string[]): string[] {
  for (const { line, loop } of steps) {
    const text = line && lineText(line, records);
    if (text) out.push(text);
    const rows = loop && records.at(-1)?.[loop.list];
    if (loop && Array.isArray(rows)) for (const row of rows) write(loop.steps, [...records, row], out);
  }
  return out;
}

/** One flat file, in the frame that every type shares (PBP/CIF guide, 1.1 and 1.42). */
export function udfFile(lines: LayoutLine[], documents: UdfRecord[]): string {
  const steps = stepsOf(lines);
  const bodies = documents.map((document) => write(steps, [document], []).join('\r\n'));
  return `START*${documents.length}^\r\n${bodies.join('\r\n=SEPARATOR=\r\n')}\r\n=END=\r\n`;
}

/** The names of the values that a document has and a layout has no place for. */
export function unplaced(lines: LayoutLine[], document: UdfRecord): string[] {
  const placed = new Set(namesIn(lines));
  const missing = new Set<string>();
  const visit = (record: UdfRecord, prefix: string): void => {
    for (const [key, value] of Object.entries(record)) {
      if (typeof value !== 'string') for (const row of value) visit(row, `${prefix}${key}.`);
      else if (value && !placed.has(prefix + key)) missing.add(prefix + key);
    }
  };
  visit(document, '');
  return [...missing];
}
