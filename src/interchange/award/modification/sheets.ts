import { PIID, loose } from '../search';

/** Pasted text has no pages. */
export interface SheetLine {
  text: string;
  page?: number;
}

/** What is printed on a continuation sheet, DLA's or the Optional Form 336. */
const PRINTED = loose(
  /(SECTION SF 30 BLOCK 14 )?CONTINUATION (SHEET|PAGE)|REFERENCE (NO\.?|NUMBER) OF DOCUMENT BEING CONTINUED|NAME OF OFFEROR OR CONTRACTOR|CONTINUED ON NEXT PAGE|PAGE \d{1,4} OF \d{1,4}( PAGES)?|NSN 7540-01-152-8067|OPTIONAL FORM 336( \([^)]*\))?|Sponsored by GSA|FAR \(48 CFR\) 53\.110/gi,
);

/** These belong to a heading only at the head of a sheet. Elsewhere they are part of a change. */
const AT_THE_HEAD = loose(
  new RegExp(
    `${PIID}(-(?!${PIID})\\w{4}\\b)?|\\b([PA]\\d{5}|PAGES?|OF|AMEND|MOD)\\b|ITEM NO\\. SUPPLIES/SERVICES QUANTITY UNIT UNIT PRICE AMOUNT|\\(A\\) \\(B\\) \\(C\\) \\(D\\) \\(E\\) \\(F\\)`,
    'g',
  ),
);

const PAGE_NUMBERS = /^([-/:. ]|\b\d{1,3}\b)*$/;

/** The lines of the continuation pages. `number` is the modification's, which their headings repeat. */
export function withoutSheetHeadings(lines: SheetLine[], number: string): string[] {
  const kept: string[] = [];
  let isAtHead = true;
  lines.forEach(({ text, page }, i) => {
    isAtHead ||= page !== lines[i - 1]?.page;
    const unprinted = text.replace(PRINTED, ' ');
    const rest = unprinted.replace(AT_THE_HEAD, ' ');
    const mayBeHeading = unprinted !== text || (isAtHead && rest !== text);
    isAtHead = mayBeHeading && PAGE_NUMBERS.test(rest.replace(number, ''));
    if (!isAtHead) kept.push(text);
  });
  return kept;
}
