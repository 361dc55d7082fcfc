import { blanksText, meansBlank } from '../../model/fields/placeholder';
import { quoted } from '../../model/values/text';
import { remark, type Statement } from './draft';
import { TARGET_BY_ID } from './targets';

/** Blank, one of these would take the row above's value, or a number that Dockmark chose. */
const NEEDED = ['header.contract', 'line.clin', 'line.quantity'];

/** Takes a file's placeholders out of its statements, and tells of them all in one notice. */
export class Placeholders {
  private readonly taken: Statement[] = [];
  /** By line, the shipment's own values that are still to be decided. */
  private readonly undecided = new Map<number, Statement[]>();

  /** `statements` are a row's or a document's. */
  without(statements: Statement[]): Statement[] {
    return statements.flatMap((statement, i) => {
      const { target = '', keyword, value, line } = statement;
      const field = TARGET_BY_ID.get(target);
      if (!field || !meansBlank(value, field)) return statement;
      // A container is still one without a tag, and a rule or NONE among a note's lines is part of the note.
      const isAmongLines =
        field.kind === 'lines' && [i - 1, i + 1].some((j) => statements[j]?.keyword === keyword);
      if (isAmongLines || (field.scope === 'sequence' && !field.kind)) return statement;
      if (NEEDED.includes(target))
        return [
          statement,
          remark('error', line, `${keyword} is ${quoted(value)}, which is no value. Give the real one.`),
        ];
      this.taken.push(statement);
      if (/^(document|party)$/.test(field.scope) && /^\W?T/i.test(value))
        this.undecided.set(line, [...(this.undecided.get(line) ?? []), statement]);
      return target === 'header.reference' ? { ...statement, value: '' } : [];
    });
  }

  /** What was taken from a shipment's rows where its other rows give a value, which then holds for them too. */
  overruledIn(document: Statement[]): Statement[] {
    const lines = new Set(document.map(({ line }) => line));
    return [...lines].flatMap((line) =>
      (this.undecided.get(line) ?? []).flatMap(({ target, keyword, value }) => {
        const used = document.find((cell) => cell.target === target)?.value;
        const message = `${keyword} is ${quoted(value)} here, but the row is part of a shipment that has ${quoted(used ?? '')}. Check that it goes with it.`;
        return used ? remark('warning', line, message) : [];
      }),
    );
  }

  notice(): Statement[] {
    const [first] = this.taken;
    return first ? [remark('notice', first.line, blanksText(this.taken))] : [];
  }
}
