import { PIID, loose } from '../search';
import { CAPTIONS } from './blocks';
import { withoutSheetHeadings, type SheetLine } from './sheets';

/** The small print after block 14's caption, which may wrap or stand on a row of its own. */
const SMALL_PRINT = loose(/\(Organized by UCF[^)]*\)?|^[a-z/, ]*where feasible\.?\)|^feasible\.?\)/i);

/** The printed sentence under block 14. Its first words alone are often typed in the block too. */
const CLOSING = loose(/^Except as provided herein,? all terms and conditions of the document referenced/i);
const SIGNER = loose(/^15A\. NAME AND TITLE/i);

/** What is printed from there to the foot of page 1. */
const FOOT = loose(
  /^(1[56][A-C]\. [A-Z]{4}|(BY )?\(Signature of|(NSN )?7540-01-152-8070|30-105|STANDARD FORM 30|PREVIOUS EDITION|Prescribed by GSA|FAR \(48 CFR\) 53\.243|EXCEPTION TO SF 30|APPROVED BY OIRM|((and )?in )?(full )?(force )?and effect\.$)/i,
);
const NEXT_SHEET = loose(/CONTINUATION (SHEET|PAGE)|DOCUMENT BEING CONTINUED|PAGE 2 OF/i);
const FOOT_LINES = 40;

const OTHER_CAPTIONS = Object.values(CAPTIONS).filter((caption) => caption !== CAPTIONS['14']);

/** Where page 2 starts. Pasted text does not say, so it is after the last of the form's own lines. */
function secondPage(lines: SheetLine[], from: number): number {
  if (lines[from]?.page) {
    const at = lines.findIndex(({ page }) => page !== 1);
    return at < 0 ? lines.length : at;
  }
  const near = lines.slice(from, from + FOOT_LINES);
  const sheet = near.findIndex(({ text }) => NEXT_SHEET.test(text));
  const foot = sheet < 0 ? near : near.slice(0, sheet);
  return (
    from +
    1 +
    Math.max(
      0,
      foot.findLastIndex(({ text }) => FOOT.test(text)),
    )
  );
}

/** Whether pasted text keeps each value by its caption. Select All may give every caption first. */
function hasValuesInPlace(above: SheetLine[]): boolean {
  const start = above.findIndex(({ text }) => CAPTIONS['2'].test(text));
  const value = new RegExp(`${PIID}|\\b[PA]\\d{5}\\b`);
  return above.slice(Math.max(0, start)).some(({ text }) => value.test(text));
}

/** Block 14 and the pages that continue it, or nothing when the block cannot be located. */
function located(lines: SheetLine[], number: string): string[] {
  const start = lines.findIndex(({ text, page = 1 }) => page === 1 && CAPTIONS['14'].test(text));
  const end = lines.findIndex(
    ({ text, page = 1 }, i) => i > start && page === 1 && (CLOSING.test(text) || SIGNER.test(text)),
  );
  if (start < 0 || end < 0) return [];
  const block = lines.slice(start, end).map(({ text }) => text);
  const isScattered =
    !lines[start]?.page &&
    (!hasValuesInPlace(lines.slice(0, start)) ||
      block.some((text) => OTHER_CAPTIONS.some((caption) => text.search(caption) === 0)));
  if (isScattered) return [];
  const typed = block.map((text, i) =>
    i < 3 ? text.replace(CAPTIONS['14'], '').replace(SMALL_PRINT, '').trim() : text,
  );
  return [...typed.filter(Boolean), ...withoutSheetHeadings(lines.slice(secondPage(lines, end)), number)];
}

/** The text of block 14. If that cannot be located it is the whole text, so that no change goes unseen. */
export function descriptionOf(lines: SheetLine[], number: string): string {
  const own = located(lines, number);
  return (own.length ? own : lines.map(({ text }) => text)).join('\n');
}
