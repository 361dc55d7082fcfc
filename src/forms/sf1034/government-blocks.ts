import { between, frame, horizontalRule, verticalRule } from '../../drawing/page';
import { textLine } from '../../drawing/text';
import { SMALL_PRINT, type Sheet } from '../sheet';

// The form's own words, which a redrawn form must keep (FAR 53.105).
const FOOTNOTES = [
  '1. When stated in foreign currency, insert name of currency.',
  '2. If the ability to certify and authority to approve are combined in one person, one signature only is necessary; otherwise the approving officer will sign in the space provided, over his official title.',
  '3. When a voucher is receipted in the name of a company or corporation, the name of the person writing the company or corporate name, as well as the capacity in which he signs, must appear. For example: "John Doe Company, per John Smith, Secretary", or "Treasurer", as the case may be.',
];
const PRIVACY =
  'The information requested on this form is required under the provisions of 31 U.S.C. 82b and 82c, for the purpose of disbursing Federal money. The information requested is to identify the particular creditor and the amounts to be paid. Failure to furnish this information will hinder discharge of the payment obligation.';

const PLAIN = { size: 7.5 };

/** Everything below the total, which the payee must leave blank. */
export function drawGovernmentBlocks(sheet: Sheet): void {
  const block = (left: number, top: number, right: number, bottom: number, caption = ''): unknown =>
    sheet.block(between(left, top, right, bottom), caption, '', {}, PLAIN);
  const words = (text: string, x: number, y: number, style = PLAIN): void =>
    sheet.add(textLine(text, x, y, style));

  sheet.block(between(47.5, 441.2, 115.2, 517.2), 'PAYMENT:', '', {}, SMALL_PRINT);
  ['PROVISIONAL', 'COMPLETE', 'PARTIAL', 'FINAL', 'PROGRESS', 'ADVANCE'].forEach((caption, i) =>
    sheet.checkBox(56, 450 + i * 11.1, caption),
  );
  block(115.2, 441.2, 253.8, 464.1, 'APPROVED FOR');
  block(253.8, 441.2, 356.4, 464.1, 'EXCHANGE RATE');
  words('=$', 188, 460);
  words('=$1.00', 329, 460);
  block(115.2, 464.1, 356.4, 497.2, 'BY ²');
  block(115.2, 497.2, 356.4, 517.2, 'TITLE');
  words('DIFFERENCES', 359, 454.5);
  sheet.add(
    horizontalRule(420, 560, 453.6),
    ...[464.1, 473.6, 485.9].map((y) => horizontalRule(356.4, 560, y)),
    verticalRule(465.5, 441.2, 497.2),
  );
  words('Amount verified; correct for payment', 363, 493.5, SMALL_PRINT);
  block(356.4, 497.2, 560, 517.2, '(Signature or initials)');

  block(
    47.5,
    517.2,
    560,
    554.4,
    'Pursuant to authority vested in me, I certify that this voucher is correct and proper for payment.',
  );
  for (const [caption, left, right] of [
    ['(Date)', 52.4, 124.6],
    ['(Authorized Certifying Officer) ²', 133.1, 337.4],
    ['(Title)', 344, 548.2],
  ] as const) {
    sheet.add(horizontalRule(left, right, 543.1));
    sheet.heading(caption, between(left, 543.1, right, 554), PLAIN);
  }
  sheet.heading('ACCOUNTING CLASSIFICATION', between(47.5, 554.4, 560, 564.8), PLAIN);
  block(47.5, 564.8, 560, 604.7);

  sheet.upward('PAID BY', between(53, 604.7, 63.8, 647.4), SMALL_PRINT);
  block(63.8, 604.7, 313.8, 625.6, 'CHECK NUMBER');
  block(313.8, 604.7, 560, 625.6, 'CHECK NUMBER');
  block(63.8, 625.6, 313.8, 647.4, 'CASH\n$');
  block(313.8, 625.6, 560, 647.4, 'PAYEE ³');
  words('ON ACCOUNT OF U.S. TREASURY', 154, 612.6);
  words('ON (Name of bank)', 430, 612.6);
  words('DATE', 154, 633.5);

  sheet.block(between(47.5, 647.4, 431.4, 693.8), FOOTNOTES.join('\n'), '', {}, SMALL_PRINT);
  block(431.4, 647.4, 560, 670.2, 'PER');
  block(431.4, 670.2, 560, 693.8, 'TITLE');
  words('Previous edition usable', 47.5, 702);
  sheet.add(...frame(between(110.4, 706.2, 493.2, 739.8), 0.75));
  sheet.heading('PRIVACY ACT STATEMENT', between(110.4, 707, 493.2, 716), { size: 7.5, bold: true });
  sheet.print(PRIVACY, between(115, 717.5, 489, 739), SMALL_PRINT);
}
