import type { SourceLine } from '../award';
import { cellsOf, xAt } from '../cells';
import type { GivenLine } from '../pages';
import type { Run } from '../runs';
import { PARTIES, linesOnFirstPage, type Blocks } from './blocks';

// Every agency draws the forms to its own measure, and numbers their blocks by edition. So a block is found by the
// words of its caption, and reaches to the captions beside and below it.
const NO = '(?:NO\\b\\.?|NUMBER)';

/** The words after a block's number, on the SF 18, 26, 33, 1447 and 1449 and the DD 1155. The first that is found holds. */
const CAPTIONS = {
  contract: [`CONTRACT(?: ?\\(PROC.*?\\))? ${NO}`, `CONTRACT ?/ ?PURCH.*?${NO}`, 'CONTRACT ?/ ?PURCH\\S*'],
  order: [`(?:DELIVERY )?ORDER(?: ?/ ?CALL)? ${NO}`],
  date: ['(?:AWARD ?/ ?)?EFFECTIVE(?: DATE)?', 'AWARD DATE', 'DATE OF ORDER(?: ?/ ?CALL)?'],
  solicitation: [`(?:SOLICITATION|REQUEST) ${NO}`],
  issued: ['SOLICITATION ISSUE(?: DATE)?', 'DATE ISSUED'],
  due: ['DELIVERY? BY(?: \\(Date\\))?', 'DELIVER TO FOB POINT BY(?: \\(Date\\))?'],
  terms: ['DISCOUNT TERMS', 'DISCOUNT FOR PROMPT PAYMENT', 'PROMPT PAYMENT ?DISCOUNT'],
  total: ['TOTAL AWARD AMOUNT', 'TOTAL AMOUNT OF CONTRACT', 'TOTAL(?= ?\\$| ?$| USD)', '(?<=^20\\. ?)AMOUNT'],
  issuedBy: ['ISSUED BY'],
  admin: ['ADMINISTERED BY'],
  prime: [
    'CONTRACTOR(?: ?/ ?(?:OFFER[OE]R)?| OFFEROR)?(?= CODE|$)',
    'NAME AND ADDRESS OF (?:CONTRACTOR|OFFEROR)',
    'NAME(?: AND(?: ADDRESS)?)?(?= CODE|$)',
  ],
  payOffice: ['PAYMENT WILL BE MADE BY'],
  shipTo: ['DELIVER TO(?! FOB)', 'SHIP TO(?: ?/ ?MARK FOR)?'],
};
type Name = keyof typeof CAPTIONS;

const BLOCK_NUMBER = '\\d{1,2}[A-Za-z]?\\. ?';
/** The DD 1155 has one box with no number. */
const IS_CAPTION = new RegExp(`^${BLOCK_NUMBER}[A-Z][A-Za-z]+(?: |/|$)|^MARK ALL\\b`);
const INNER_CAPTION = new RegExp(
  `(?<= )(?=${BLOCK_NUMBER}[A-Z]{3})|(?<= )(?=(?<!FACILITY )CODE\\b)|(?=FACILITY\\b)`,
);
const PRINTED =
  /\((?:If other|No\.,? street|Type or|YYYY|For Gov)[^)]*\)?|^(?:(?:OF|AND|NAME|ADDRESS|OFFER[OE]R|FACILITY|CODE:?|TEL\.?:?|FAX:|X)(?: |$))+$/gi;

/** In points. A value may start this far left of its caption, and a row of captions is this uneven. */
const OUTDENT = 8;
const UNEVEN = 6;
const VALUE_DEPTH = 30;
const ADDRESS_DEPTH = 110;
/** A line of text, in points. */
const LINE_HEIGHT = 8;

/** Page 1 in phrases, with each caption and each CODE at the start of its own. Nothing for text with no columns. */
function phrasesOn(first: GivenLine[]): Run[] | undefined {
  const filled = first.filter(({ text }) => text.trim());
  const rows = filled.map(cellsOf);
  // Tabbed text keeps its columns only if empty cells have tabs too.
  const isTabbed = filled.some(({ text }) => text.includes('\t'));
  if (isTabbed && !filled.some(({ text }) => /^\t|\t\t/.test(text))) return undefined;
  if (rows.filter(({ length }) => length > 1).length < 3) return undefined;
  return rows.flatMap((cells, i) =>
    cells.flatMap((cell) => {
      let start = 0;
      return cell.text.split(INNER_CAPTION).map((text) => {
        const x = xAt(cell, start);
        start += text.length;
        const y = filled[i]?.runs ? filled[i].y : i * LINE_HEIGHT;
        return { text: text.trim(), x, y, width: xAt(cell, start) - x, size: 1 };
      });
    }),
  );
}

/** What stands in a block, without its caption. */
function contentsOf(phrases: Run[], name: Name, depth: number): Run[] | undefined {
  const captions = phrases.filter(({ text }) => IS_CAPTION.test(text));
  for (const words of CAPTIONS[name]) {
    const pattern = new RegExp(`^${BLOCK_NUMBER}${words.replace(/ (?![?\\])(?![^(]*\)\))/g, ' ?')}`, 'i');
    const own = captions.find(({ text }) => pattern.test(text));
    if (!own) continue;
    const beside = captions.filter((other) => other !== own && Math.abs(other.y - own.y) < UNEVEN);
    const isLeftmost = !beside.some(({ x }) => x < own.x);
    const left = own.x - (isLeftmost ? 2 * OUTDENT : OUTDENT);
    const edge = (others: Run[]): number =>
      Math.min(...others.filter(({ x }) => x > own.x + 5 * OUTDENT).map(({ x }) => x - OUTDENT / 2));
    const below = captions.filter(
      ({ x, y }) => y >= own.y + UNEVEN && x >= left - OUTDENT && x < edge(beside),
    );
    const bottom = Math.min(
      own.y + depth,
      ...below.filter(({ x }) => beside.length || x < own.x + 200).map(({ y }) => y - 2),
    );
    const right = edge([...beside, ...captions.filter(({ y }) => y > own.y && y < bottom)]);
    return phrases
      .filter(({ x, y }) => x >= left && x < right && y > own.y - UNEVEN && y < bottom)
      .map((run) => (run === own ? { ...run, text: run.text.replace(pattern, '').trim() } : run))
      .filter(({ text }) => text);
  }
  return undefined;
}

/** A party's code follows the word CODE, or else stands alone on the caption's row or the next. */
function partyIn(runs: Run[], length: number): { code: Run[]; address: Run[] } {
  const isCode = new RegExp(`^(?:CODE:? ?)?[A-Z0-9]{${length}}$`, 'i');
  const captions = runs.filter(({ text }) => /^(CODE|FACILITY)\b/i.test(text));
  const captionOf = (run: Run): Run | undefined =>
    captions.filter(({ x, y }) => x <= run.x && Math.abs(y - run.y) < UNEVEN).sort((a, b) => b.x - a.x)[0];
  const isFacility = (caption?: Run): boolean =>
    captions.some(
      ({ text, x, y }) =>
        /^FACILITY/i.test(text) &&
        !!caption &&
        Math.abs(x - caption.x) < OUTDENT &&
        Math.abs(y - caption.y) < 2 * UNEVEN,
    );
  const codes = runs.filter((run) => isCode.test(run.text) && !/^CODE:?$/i.test(run.text));
  const code =
    codes.find((run) => captionOf(run) && !isFacility(captionOf(run))) ??
    codes.find(
      (run) =>
        !captionOf(run) &&
        /\d/.test(run.text) &&
        /[A-Z]/.test(run.text) &&
        run.y < (runs[0]?.y ?? 0) + 2 * LINE_HEIGHT,
    );
  const address = runs
    .filter(
      (run) => run !== code && !(codes.includes(run) && captionOf(run)) && !/^FACILITY\b/i.test(run.text),
    )
    .map((run) => ({ ...run, text: run.text.replace(PRINTED, '').trim() }))
    .filter(({ text }) => text);
  return { code: code ? [{ ...code, text: code.text.replace(/^CODE:? ?/i, '') }] : [], address };
}

/** A block whose caption was not found is missing. With no captions at all, there is nothing. */
export function blocksByCaptions(first: GivenLine[]): Blocks | undefined {
  const phrases = phrasesOn(first);
  if (!phrases) return undefined;
  const filled = first.filter(({ text }) => text.trim());
  const linesOf = (runs: Run[]): SourceLine[] =>
    linesOnFirstPage(runs.map((run) => ({ ...run, size: UNEVEN, width: 0 }))).map((line) =>
      filled[0]?.runs ? line : { page: 1, text: line.text, y: filled[(line.y ?? 0) / LINE_HEIGHT]?.y },
    );
  const blocks: Blocks = {};
  for (const name of Object.keys(CAPTIONS) as Name[]) {
    const party = PARTIES.find((role) => role === name);
    const runs = contentsOf(phrases, name, party ? ADDRESS_DEPTH : VALUE_DEPTH);
    if (!runs) continue;
    const { code, address } = party ? partyIn(runs, party === 'prime' ? 5 : 6) : { code: runs, address: [] };
    blocks[name] = linesOf(code);
    if (party) blocks[`${party}Address`] = linesOf(address);
  }
  return blocks.contract || blocks.solicitation ? blocks : undefined;
}
