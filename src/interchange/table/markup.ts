import { notice, type Finding } from '../../model/finding';
import { counted, quoted } from '../../model/values/text';
import type { GridRow } from './grid';
import { readHtml } from './html';
import { struckPart, withoutStruck } from './struck';

/** The tags and entities of a web form's rich text. Any other angle bracket or ampersand is the user's own. */
const MARKUP =
  /<\/(p|div|span|b|i|u|s|em|strong|strike|del|font|a|li|ul|ol|h[1-6]|sup|sub|html|body)>|<(br|p|div|li)( [^<>]*)?\/?>|&(amp|lt|gt|quot|apos|nbsp|deg|reg|trade|copy|plusmn|times|[lr][sd]quo|[mn]dash|frac\d\d|#\d{2,5}|#x[\da-f]{2,4});/i;

/** A word in angle brackets that nothing closes, as in `CABLE <A> TO <B>`, is text. */
const asHtml = (cell: string): string =>
  cell
    .replace(/<(?!br|p>|li|div)(\w+)>/gi, (tag, name: string) =>
      cell.toLowerCase().includes(`</${name.toLowerCase()}`) ? tag : `&lt;${name}>`,
    )
    .replaceAll('\n', '<br>');

/** The rows with their cells' markup read as a browser would show it, and what there is to say of that. */
export function withoutMarkup(rows: GridRow[]): { rows: GridRow[]; findings: Finding[] } {
  const findings: Finding[] = [];
  let count = 0;
  let example: Finding | undefined;
  const plainRows = rows.map((row) => {
    if (!row.cells.some((cell) => MARKUP.test(cell))) return row;
    const cells = row.cells.map((cell) => {
      if (!MARKUP.test(cell)) return cell;
      const { text, struck } = withoutStruck(readHtml(asHtml(cell)).text);
      if (struck) findings.push(struckPart(row.line, struck, text.trim()));
      count++;
      example ??= { ...notice('', `${quoted(cell)} is ${quoted(text.trim())}`), line: row.line };
      return text.trim();
    });
    return { ...row, cells };
  });
  if (example)
    findings.push({
      ...example,
      message: `Web markup was taken out of ${counted(count, 'cell')}: ${example.message}.`,
    });
  return { rows: plainRows, findings };
}
