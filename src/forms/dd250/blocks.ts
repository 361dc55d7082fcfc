import { between, frame, horizontalRule, inset, type Box } from '../../drawing/page';
import { textLine } from '../../drawing/text';
import { militaryDate } from '../../model/values/dates';
import type { Party, ContractDocument } from '../../model/document/record';
import { dashedNumber } from '../../model/identifiers/contract';
import type { Copy } from '../../model/job';
import {
  addressLines,
  fullShipmentNumber,
  isBlankParty,
  isFastPay,
  isServices,
  shipperOf,
} from '../../model/shipping/shipment';
import { attestationsOf, isSigned, type Attestation } from '../../model/shipping/signature';
import { captioned, joined, linesOf } from '../../model/values/text';
import { discountTerms } from '../description';
import { CAPTION, SMALL_PRINT, type Sheet } from '../sheet';

/** Blocks 1, 2, 3 and 6, which the continuation sheet must repeat exactly (F-401(a)(5)). */
export const repeatedEntries = (
  shipment: ContractDocument,
): Record<'contract' | 'order' | 'number' | 'shipped' | 'invoice', string> => ({
  contract: dashedNumber(shipment.contract),
  order: dashedNumber(shipment.order),
  number: fullShipmentNumber(shipment),
  shipped: militaryDate(shipment.shipped),
  invoice: joined([shipment.invoiceNumber, militaryDate(shipment.invoiceDate)], ' / '),
});

/** Blocks 1 to 8, from `top`. Block 7 waits for the page count. */
export function drawReferences(sheet: Sheet, shipment: ContractDocument, top: number): void {
  const { contract, order, number, shipped, invoice } = repeatedEntries(shipment);
  const middle = top + 34;
  const bottom = top + 68;
  sheet.block(
    between(22, top, 195, middle),
    '1. PROCUREMENT INSTRUMENT IDENTIFICATION (CONTRACT) NO.',
    contract,
  );
  sheet.block(between(195, top, 295, middle), 'ORDER NO.', order);
  sheet.block(between(295, top, 420, middle), '6. INVOICE NO./DATE', invoice);
  // WAWF's "other" counts as destination on paper (F-301(b)(6)).
  sheet.block(
    between(488, top, 590, middle),
    '8. ACCEPTANCE POINT',
    shipment.acceptancePoint.replace(/^O$/, 'D'),
  );

  sheet.block(between(22, middle, 102, bottom), '2. SHIPMENT NO.', number);
  sheet.block(between(102, middle, 182, bottom), '3. DATE SHIPPED', shipped);
  sheet.block(between(182, middle, 365, bottom), '4. B/L');
  sheet.add(textLine('TCN', 190, middle + 28, CAPTION));
  sheet.entry(shipment.billOfLading, between(208, middle + 3, 362, middle + 18), { name: 'Block 4, B/L' });
  sheet.entry(
    shipment.lines.some(({ ownTcn }) => ownTcn) && !shipment.tcn ? 'See Block 16' : shipment.tcn,
    between(208, middle + 21.5, 345, bottom - 1),
    { name: 'Block 4, TCN' },
  );
  sheet.entry(shipment.mode, between(346, middle + 21.5, 362, bottom - 1), {
    name: 'Block 4, mode',
    align: 'right',
  });
  sheet.block(between(365, middle, 590, bottom), '5. DISCOUNT TERMS', discountTerms(shipment));
}

function drawParty(
  sheet: Sheet,
  box: Box,
  caption: string,
  code: string,
  lines: string[],
  codeRight = box.x + box.width,
): void {
  const codeBox = between(codeRight - 70, box.y, codeRight, box.y + 13);
  const name = `Block ${parseInt(caption)}`;
  sheet.block(box, caption);
  sheet.add(...frame(codeBox), textLine('CODE', codeBox.x - 21, box.y + 9, CAPTION));
  sheet.entry(code, inset(codeBox, 3, 3, 0.5), { name: `${name}, code` });
  sheet.entry(lines, inset(box, 6, 16, 1), { name, size: 8.5 });
}

/** Blocks 9 to 14, from `top`. */
export function drawParties(sheet: Sheet, shipment: ContractDocument, top: number): void {
  const { prime, admin, payOffice, shipTo, markFor, service } = shipment.parties;
  const at = (row: number, column: number): Box => ({
    x: 22 + 284 * column,
    y: top + 66 * row,
    width: 284,
    height: 66,
  });
  const draw = (box: Box, caption: string, party: Party, more: string[] = []): void =>
    drawParty(sheet, box, caption, party.code, [...addressLines(party), ...more]);

  draw(at(0, 0), '9. PRIME CONTRACTOR', prime);
  draw(at(0, 1), '10. ADMINISTERED BY', admin);

  const from = isServices(shipment) && !isBlankParty(service) ? service : shipperOf(shipment);
  const isPrime = from.code === prime.code && addressLines(from).join() === addressLines(prime).join();
  drawParty(
    sheet,
    at(1, 0),
    '11. SHIPPED FROM (If other than 9)',
    isPrime ? '' : from.code,
    isPrime ? ['See Block 9'] : addressLines(from),
    262,
  );
  sheet.add(textLine('FOB:', 266, top + 75, CAPTION));
  sheet.entry(shipment.fob.replace(/^I$/, 'O'), between(284, top + 69, 304, top + 79), {
    name: 'Block 11, FOB',
  });
  draw(at(1, 1), '12. PAYMENT WILL BE MADE BY', payOffice);

  draw(at(2, 0), '13. SHIPPED TO', shipTo);
  draw(at(2, 1), '14. MARKED FOR', markFor, [
    ...linesOf(shipment.markForInstructions),
    ...linesOf(captioned('Proj', shipment.project)),
  ]);
}

function drawSignature(sheet: Sheet, { x, width }: Box, top: number, dateCaption: string): void {
  sheet.add(horizontalRule(x + 4, x + 56, top), horizontalRule(x + 62, x + width - 4, top));
  sheet.heading(dateCaption, between(x + 2, top + 1, x + 58, top + 9), SMALL_PRINT);
  sheet.heading(
    'SIGNATURE OF AUTHORIZED\nGOVERNMENT REPRESENTATIVE',
    between(x + 62, top + 1, x + width - 4, top + 16),
    SMALL_PRINT,
  );
  ['TYPED NAME:', 'TITLE:', 'MAILING ADDRESS:', '', 'COMMERCIAL TELEPHONE NUMBER:'].forEach((caption, i) => {
    if (caption) sheet.add(textLine(caption, x + 4, top + 26 + i * 10.5, SMALL_PRINT));
  });
}

const CONFORMS =
  'of listed items has been made by me or under my supervision and they conform to contract, except as noted herein or on supporting documents.';

/** DFARS F-306(a) prescribes these words, with their backslashes, in place of the signature. */
const SIGNED = String.raw`\\original signed in WAWF\\`;

function drawSignedInWawf(sheet: Sheet, shipment: ContractDocument, attestation: Attestation): void {
  const { isInspection, isAcceptance, isAtOrigin } = attestation;
  const [left, name] = isAtOrigin ? [22, 'Block 21a'] : [212, 'Block 21b'];
  const crosses = [isInspection && left + 5, isAcceptance && left + 45];
  for (const x of crosses)
    if (x) sheet.add(textLine('X', x, 564.3, { size: 7.5, bold: true, align: 'center' }, 7));
  sheet.entry(militaryDate(shipment.signedOn), between(left + 4, 615, left + 58, 625), {
    name: `${name}, date`,
    size: 8,
  });
  sheet.entry(SIGNED, between(left + 62, 615, left + 186, 625), { name, size: 8, align: 'center' });
  sheet.entry(shipment.signedBy, between(left + 50, 645, left + 187, 655), {
    name: `${name}, name`,
    size: 8,
  });
  sheet.entry(shipment.signerTitle, between(left + 50, 655.5, left + 187, 665.5), {
    name: `${name}, title`,
    size: 8,
  });
}

/** Blocks 21 to 23. The Government completes 21 and 22; the contractor only annotates 21. */
export function drawAssurance(sheet: Sheet, shipment: ContractDocument, copy: Copy): void {
  sheet.block(between(22, 535, 402, 546), '21. CONTRACT QUALITY ASSURANCE');
  for (const [caption, left] of [
    ['a. ORIGIN', 22],
    ['b. DESTINATION', 212],
  ] as const) {
    const box = between(left, 546, left + 190, 700);
    sheet.block(box, caption);
    sheet.checkBox(left + 5, 558, 'CQA');
    sheet.checkBox(left + 45, 558, 'ACCEPTANCE');
    sheet.print(CONFORMS, between(left + 5, 569, left + 186, 590), SMALL_PRINT);
    drawSignature(sheet, box, 626, 'DATE');
  }
  if ((copy === 'signed' || copy === 'packing-list') && isSigned(shipment))
    for (const attestation of attestationsOf(shipment)) drawSignedInWawf(sheet, shipment, attestation);
  const annotations = [
    shipment.certificateOfConformance === 'Y' && 'CERTIFICATE OF CONFORMANCE',
    shipment.alternateRelease === 'Y' && 'ALTERNATIVE RELEASE PROCEDURE',
    isFastPay(shipment) && 'FAST PAY',
  ];
  sheet.entry(joined(annotations, ', '), between(27, 592, 208, 610), {
    name: 'Block 21a',
    bold: true,
    size: 8,
  });

  const receiver = between(402, 535, 590, 672);
  sheet.print(
    'Quantities shown in column 17 were received in apparent good condition except as noted.',
    sheet.block(receiver, "22. RECEIVER'S USE"),
    SMALL_PRINT,
  );
  drawSignature(sheet, receiver, 598, 'DATE RECEIVED');
  sheet.print(
    '* If quantity received by the Government is the same as quantity shipped, indicate by (X) mark; if different, enter actual quantity received below quantity shipped and encircle.',
    between(405, 676, 587, 700),
    SMALL_PRINT,
  );
  sheet.block(between(22, 700, 590, 752), '23. CONTRACTOR USE ONLY', linesOf(shipment.comments), { size: 8 });
}
