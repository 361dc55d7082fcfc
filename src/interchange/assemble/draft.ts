import { fieldAt } from '../../model/document/paths';
import {
  newDocument,
  newRow,
  type ContractDocument,
  type Line,
  type Pack,
  type Row,
} from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import { LINE_FIELDS } from '../../model/fields/line';
import type { RoleName } from '../../model/fields/party';
import { isMultiline, readValue } from '../../model/fields/read';
import { Refusal, type Severity } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { quoted, withCommas } from '../../model/values/text';
import type { ImportedDocument } from '../imported';
import { lostZeros, withZerosRestored } from './leading-zeros';

/** One thing a file says: an M12 line, or a cell of a table. */
export interface Statement {
  /** What it sets, as an id from `TARGETS`; none when the keyword is unknown. */
  target?: string;
  /** The keyword or heading as the file has it. */
  keyword: string;
  value: string;
  line: number;
  /** Set when this is no value but something the reader has to say, with `value` as its message. */
  remark?: Severity;
  /** What the reader had to assume, to be said as a warning. */
  note?: string;
  /** The unit or the basis that its column's heading gives. */
  unit?: string;
}

export const remark = (severity: Severity, line: number, message: string): Statement => ({
  target: 'remark',
  keyword: '',
  value: message,
  line,
  remark: severity,
});

/** Among the line items, a second address more likely belongs to a shipment whose XREF is missing. */
export const ONLY_ONE =
  'A shipment has only one, so the first is used. Start another shipment with XREF, or make them agree.';

/** A row of the document being read, with its path. */
export interface Place<T extends object = object> {
  row: T;
  path: string;
}

export interface OpenLine extends Place<Line> {
  /** SN values wait until the line's UIIs are known, since both may name the same item. */
  serials: { serial: string; line: number }[];
  /** What the file says of its number of boxes. */
  boxes: Statement[];
  /** A UID-PN that came after the line's first, for the UIIs that follow it. */
  laterPartNumber: string;
  /** The part number of the next EMBED. */
  embeddedPartNumber: string;
}

/** A document while it is being read, and the reader's place in it. */
export class Draft implements ImportedDocument {
  readonly document: ContractDocument = newDocument({ form: 'DD250' });
  readonly findings: ImportedDocument['findings'] = [];
  readonly sources = new Map<string, number>();
  readonly lines: OpenLine[] = [];
  readonly patches: Statement[] = [];
  /** The open pallet, case and unit pack, from the outside in. */
  openPacks: Place<Pack>[] = [];
  addressRole: RoleName | undefined;
  /** Each one-line address, squashed, to tell a repeat from a change. */
  readonly addressTexts = new Map<RoleName, string>();
  /** How many values each column of the container summary has had. */
  readonly recapCounts = new Map<string, number>();
  readonly trackingNumbers = new Set<string>();
  itemCount = 0;
  private lineBeforeClin: { line: OpenLine; statement: Statement } | undefined;
  /** Values that gather line by line are joined once, at the end. */
  private readonly gathered = new Map<string, { row: Row; key: string; parts: string[] }>();

  constructor(readonly today: string) {}

  get header(): Place<ContractDocument> {
    return { row: this.document, path: '' };
  }

  report(severity: Severity, field: string, { line }: Pick<Statement, 'line'>, message: string): void {
    this.findings.push({ severity, field, line, message });
  }

  /** Adds a row to one of a place's lists. */
  append<T extends object>(owner: Place, list: string, row: T, statement: Pick<Statement, 'line'>): Place<T> {
    const index = ((owner.row as Row)[list] as T[]).push(row) - 1;
    const path = `${owner.path && `${owner.path}.`}${list}.${index}`;
    this.sources.set(path, statement.line);
    return { row, path };
  }

  startLine(statement: Statement): OpenLine {
    const early = this.lineBeforeClin;
    this.lineBeforeClin = undefined;
    if (early && statement.value) {
      const isFragment = !early.line.row.quantity;
      const outcome = isFragment
        ? `was taken to belong to line ${quoted(statement.value)}`
        : 'starts a line that has no CLIN';
      this.report(
        'warning',
        `${early.line.path}.clin`,
        early.statement,
        `${early.statement.keyword} comes before the first CLIN, and ${outcome}.`,
      );
      if (isFragment) {
        this.put(early.line, 'clin', statement);
        return early.line;
      }
    }
    const place = this.append(this.header, 'lines', newRow('lines'), statement);
    const line = { ...place, serials: [], boxes: [], laterPartNumber: '', embeddedPartNumber: '' };
    this.lines.push(line);
    this.put(line, 'clin', statement);
    return line;
  }

  /** The line being read. A line's keyword with no CLIN before it starts one. */
  currentLine(statement: Statement): OpenLine {
    const last = this.lines.at(-1);
    if (last) return last;
    const line = this.startLine({ ...statement, keyword: LINE_FIELDS.clin.keywords[0], value: '' });
    this.lineBeforeClin = { line, statement };
    return line;
  }

  countItems(count: number, { line }: Statement): void {
    this.itemCount += count;
    if (this.itemCount > LIMITS.items) {
      throw new Refusal(
        `Line ${line}: a document can hold ${withCommas(LIMITS.items)} UIIs and serial numbers, ranges included. Check the range, or split the shipment.`,
      );
    }
  }

  /** Reads a value into a field. Multi-line fields gather their lines; a second value elsewhere gets a finding. */
  put({ row: target, path: prefix }: Place, key: string, statement: Statement, text = statement.value): void {
    const row = target as Row;
    const path = prefix ? `${prefix}.${key}` : key;
    const field = fieldAt(path) as Field;
    if (isMultiline(field)) return this.gather(row, key, path, statement, text);

    const restored = withZerosRestored(text.trim(), field, path);
    // M12 calls UIDS-REQD a flag too, and a bare flag is set.
    const isBareFlag = !text && (field.kind === 'flag' || key === 'uiisRequired');
    const { value, note, also = {} } = readValue(isBareFlag ? 'Y' : restored, field, this.today);
    const told = restored === text.trim() ? note : lostZeros(text, restored);
    const message = told && `${statement.keyword}: ${told}`;
    // One cell may fill both the shipment and its line, so do not give the same notice twice.
    if (
      message &&
      !this.findings.slice(-50).some((said) => said.line === statement.line && said.message === message)
    )
      this.report('notice', path, statement, message);

    const earlier = this.sources.get(path);
    if (earlier && row[key] && row[key] !== value) {
      const already = `${statement.keyword} was already ${quoted(String(row[key]))} on line ${earlier}`;
      if (this.lines.length && path.startsWith('parties'))
        return this.report(
          'error',
          path,
          statement,
          `${already}, and line ${statement.line} gives ${quoted(value)}. ${ONLY_ONE}`,
        );
      const isAmongLines = this.lines.length && !/^(lines|packs)/.test(path);
      const severity = isAmongLines || /^(parties|shipped|tcn)/.test(path) ? 'warning' : 'notice';
      this.report(severity, path, statement, `${already}. The last value, ${quoted(value)}, is used.`);
    }
    row[key] = value;
    for (const [other, implied] of Object.entries(also)) row[other] ||= implied;
    this.sources.set(path, statement.line);
  }

  private gather(row: Row, key: string, path: string, statement: Statement, text: string): void {
    if (!this.gathered.has(path)) {
      this.gathered.set(path, { row, key, parts: row[key] ? [String(row[key])] : [] });
      this.sources.set(path, statement.line);
    }
    this.gathered.get(path)?.parts.push(text);
  }

  /** Starts a multi-line field afresh. */
  clear({ row, path }: Place, key: string): void {
    this.gathered.delete(`${path}.${key}`);
    (row as Row)[key] = '';
  }

  joinGathered(): void {
    for (const [path, { row, key, parts }] of this.gathered) {
      row[key] = readValue(parts.join('\n'), fieldAt(path) as Field, this.today).value;
    }
    this.gathered.clear();
  }
}

export type Apply = (draft: Draft, statement: Statement) => void;
