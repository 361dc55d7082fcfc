import { phrasesOf, type Run } from '../runs';
import { loose } from '../search';
import { linesOnFirstPage, type Blocks } from './blocks';

/** Left, top, right and bottom, in points from the start of a caption's baseline. */
type Place = [caption: RegExp, left: number, top: number, right: number, bottom: number];

const ISSUER = /^6\. ISSUED BY/;
const ADMIN = /^7\. ADMINISTERED BY/;
const CONTRACTOR = /^9\. CONTRACTOR/;
const PAY = /^15\. PAYMENT WILL/;

/** Measured from the captions, so that a page that was shifted in printing still reads. */
const PLACES: Partial<Record<keyof Blocks, Place>> = {
  contract: [/^1\. CONTRACT/, -8, 3, 143, 23],
  order: [/^2\. DELIVERY ORDER/, -3, 3, 111, 23],
  date: [/^3\. DATE OF ORDER/, -3, 3, 82, 23],
  issuedBy: [ISSUER, 140, -5, 235, 5],
  issuedByAddress: [ISSUER, -8, 5, 235, 48],
  admin: [ADMIN, 115, -5, 225, 5],
  adminAddress: [ADMIN, -3, 5, 225, 48],
  prime: [CONTRACTOR, 140, -5, 246, 6],
  primeAddress: [CONTRACTOR, 22, 6, 340, 66],
  terms: [/^12\. DISCOUNT TERMS/, -3, 3, 118, 19],
  payOffice: [PAY, 115, -5, 228, 5],
  payOfficeAddress: [PAY, -3, 5, 230, 49],
  total: [/^25\. TOTAL/, 35, -8, 150, 8],
};

/** On DLA's own page, the points from block 6 across to block 7, and down to block 15. */
const ACROSS = 238;
const DOWN = 127;

/** The page at the size that DLA printed it. Printing it to PDF may have shrunk it to fit the margins. */
function atFullSize(runs: Run[]): Run[] {
  const phrases = phrasesOf(runs);
  const [issuer, admin, pay] = [ISSUER, ADMIN, PAY].map((caption) =>
    phrases.find(({ text }) => loose(caption).test(text)),
  );
  if (!issuer || !admin || admin.x <= issuer.x) return runs;
  const across = ACROSS / (admin.x - issuer.x);
  const down = pay && pay.y > issuer.y ? DOWN / (pay.y - issuer.y) : across;
  return runs.map((run) => ({
    text: run.text,
    x: run.x * across,
    y: run.y * down,
    width: run.width * across,
    size: run.size * across,
  }));
}

export function blocksByPosition(runs: Run[]): Blocks {
  const phrases = phrasesOf(atFullSize(runs));
  const blocks = Object.entries(PLACES).map(([name, [pattern, left, top, right, bottom]]) => {
    const caption = phrases.find(({ text }) => loose(pattern).test(text));
    const inside = caption
      ? phrases.filter(
          ({ x, y }) =>
            x >= caption.x + left && x < caption.x + right && y >= caption.y + top && y < caption.y + bottom,
        )
      : [];
    return [name, linesOnFirstPage(inside)];
  });
  return Object.fromEntries(blocks);
}
