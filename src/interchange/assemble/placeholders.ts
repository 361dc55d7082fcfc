import { blanksText, meansBlank } from '../../model/fields/placeholder';
import { quoted } from '../../model/values/text';
import { remark, type Statement } from './draft';
import { TARGET_BY_ID } from './targets';

/** A placeholder in these is an error. Read as blank, it would take the row above's value or one Dockmark chose. */
const NEEDED = ['header.contract', 'line.clin', 'line.quantity'];

/** Takes a file's placeholders out of its statements, and tells of them all in one notice. */
export class Placeholders {
  private readonly taken: Statement[] = [];
  /** By source line: placeholders such as TBD that stood in a field of the shipment or of a party. */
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

  /** Warns of each row that says TBD or the like for a field that another row of the same shipment fills. */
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
