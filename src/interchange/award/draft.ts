import { captionAt, fieldAt, valueAt } from '../../model/document/paths';
import { newDocument, type Row } from '../../model/document/record';
import type { Field } from '../../model/fields/field';
import type { RoleName } from '../../model/fields/party';
import { blanksText, meansBlank } from '../../model/fields/placeholder';
import { readValue } from '../../model/fields/read';
import { notice, warning } from '../../model/finding';
import type { Question } from '../../model/library/award-record';
import { splitAddress } from '../../model/shipping/address';
import type { Award, AwardKind, SourceLine } from './award';
import { distinctBy, type Found } from './search';

/** Without the cells and runs that a reader's own lines carry. */
const placeOfLine = ({ page, text, x, y }: SourceLine): SourceLine => ({ page, text, x, y });

/** An award while it is being read. */
export class AwardDraft implements Award {
  number = '';
  total = '';
  /** What page 1 says of when everything is due. */
  due?: Found;
  readonly terms = newDocument();
  readonly sources: Award['sources'] = {};
  readonly findings: Award['findings'] = [];
  readonly questions: Question[] = [];
  /** The texts that have gone into a field or a question since the line item began. */
  placed: string[] = [];
  private readonly blanks: { value: string; keyword: string }[] = [];

  constructor(
    public kind: AwardKind,
    private readonly today: string,
  ) {}

  private set(path: string, value: string): void {
    const keys = path.split('.');
    const key = keys.pop() ?? '';
    ((keys.length ? valueAt(this.terms, keys.join('.')) : this.terms) as Row)[key] = value;
  }

  /** A value that its field cannot read stays blank, with a finding. */
  put(path: string, found: Found | undefined, text = found?.value): void {
    if (!found || !text) return;
    const field = fieldAt(path) as Field;
    if (meansBlank(text, field)) {
      this.placed.push(found.matched ?? '');
      return void this.blanks.push({ value: text, keyword: field.caption });
    }
    const { value, problem } = readValue(text, field, this.today);
    if (problem?.severity === 'error')
      return this.warn(
        path,
        `${captionAt(this.terms, path)} is left blank. On page ${found.source.page}, ${problem.message}`,
      );
    this.set(path, value);
    this.placed.push(found.matched ?? '');
    this.sources[path] = placeOfLine(found.source);
  }

  putAddress(role: RoleName, lines: SourceLine[]): void {
    const [first] = lines;
    if (!first) return;
    const { parties } = this.terms;
    const texts = lines.map(({ text }) => text);
    parties[role] = splitAddress([parties[role].code, ...texts].join('\n'));
    this.sources[`parties.${role}.name`] = { ...placeOfLine(first), text: texts.join(' / ') };
  }

  /** The same question about another line joins the earlier one, so that it is answered once. */
  ask(question: Question): void {
    const labelsOf = ({ text, options }: Question): string =>
      [text, ...options.map(({ label }) => label)].join('\n');
    const asked = this.questions.find((other) => labelsOf(other) === labelsOf(question));
    if (asked) asked.options.forEach(({ values }, i) => Object.assign(values, question.options[i]?.values));
    else
      this.questions.push({
        ...question,
        options: question.options.map((one) => ({ ...one, source: one.source && placeOfLine(one.source) })),
      });
    const { values = {}, source } = question.options[question.suggested ?? -1] ?? {};
    for (const [path, value] of Object.entries(values))
      if (source) this.put(path, { value, source, groups: [] });
  }

  isAsked(path: string): boolean {
    return this.questions.some(({ options }) => Object.hasOwn(options[0]?.values ?? {}, path));
  }

  warn(path: string, message: string): void {
    this.findings.push(warning(path, message));
  }

  note(path: string, message: string): void {
    this.findings.push(notice(path, message));
  }

  /** Plain data, which can leave a worker. */
  finished(): Award {
    const { kind, number, terms, total, sources, questions, blanks } = this;
    const findings = distinctBy(
      [...this.findings, ...(blanks.length ? [notice('', blanksText(blanks))] : [])],
      ({ message }) => message,
    );
    return { kind, number, terms, total, sources, findings, questions };
  }
}
