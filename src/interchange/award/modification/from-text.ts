import { PIID } from '../search';
import { CAPTIONS, type Blocks } from './blocks';
import { SEE_BLOCK_16C, WRITTEN_DATE } from './dates';

/** P00001 and its kin (DFARS PGI 204.1603), or an amendment's or an older order's digits. */
const LETTERED = '[PA][A-Z0-9]{2}\\d{3}|[PAM]\\d{3,4}';
const STARTS_WITH_NUMBER = new RegExp(`^(${LETTERED}|0\\d{1,5})(?: |$)`);
const ONLY_LETTERED = new RegExp(`^(${LETTERED})$`);
const CONTRACT = new RegExp(PIID);
const ONLY_CONTRACTS = new RegExp(`^(X )?${PIID}([-/ ]{1,3}(${PIID}|\\w{4}))?$`);

/** A caption of any block from 7 on. */
const LATER_CAPTION = /(?<![\w.])([7-9]|1[1-6])[A-C]?\. ?[A-Z]{4}/;
const MOST_LINES = 12;

/** The lines from one caption to another, if they stand together as they do on the page. */
function between(lines: string[], from: RegExp, to: RegExp): string[] | undefined {
  const start = lines.findIndex((line) => from.test(line));
  const end = lines.findIndex((line) => to.test(line));
  if (start < 0 || end <= start || end - start > MOST_LINES) return undefined;
  const own = lines.slice(start, end);
  return own.slice(1).some((line) => LATER_CAPTION.test(line)) ? undefined : own;
}

const hasDate = (line: string): boolean => line.search(WRITTEN_DATE) >= 0;

/** Row by row, blocks 2 to 5 lie between two captions. Only block 3 of them holds a date. */
function headInRows(lines: string[]): Blocks | undefined {
  const row = between(lines, CAPTIONS['2'], CAPTIONS['6']);
  const number = row
    ?.map((line) => line.replace(CAPTIONS['2'], '').replace(WRITTEN_DATE, '').trim())
    .map((line) => STARTS_WITH_NUMBER.exec(line)?.[1])
    .find(Boolean);
  if (!row || !(number || row.some(hasDate))) return undefined;
  return { number: number ? [number] : [], date: row };
}

/** As Select All copies it, the values stand apart from their captions. Their order tells them apart, if it is the form's. */
function headInContentOrder(lines: string[]): Blocks {
  const at = lines.findIndex((line) => STARTS_WITH_NUMBER.test(line.replace(WRITTEN_DATE, '').trim()));
  const number = STARTS_WITH_NUMBER.exec(lines[at] ?? '')?.[1];
  const contract = lines.findIndex((line) => CONTRACT.test(line));
  if (!number || contract < at || lines.slice(0, at).some(hasDate)) {
    const lettered = new Set(lines.filter((line) => ONLY_LETTERED.test(line)));
    return { number: lettered.size === 1 ? [...lettered] : [] };
  }
  const next = lines[at]?.slice(number.length).trim() || (lines[at + 1] ?? '');
  const isBlock3 = next.search(WRITTEN_DATE) === 0 && !lines.some((line) => SEE_BLOCK_16C.test(line));
  return { number: [number], date: isBlock3 ? [next] : [] };
}

/** Page 1 as pasted text, which has no positions. */
export function blocksFromText(lines: string[]): Blocks {
  const block10A = between(lines, CAPTIONS['10A'], CAPTIONS['10B']);
  return {
    ...(headInRows(lines) ?? headInContentOrder(lines)),
    // Away from its caption, block 10A is a number on a line of its own. Block 14 names others within sentences.
    contract: block10A?.some((line) => CONTRACT.test(line))
      ? block10A
      : lines.filter((line) => ONLY_CONTRACTS.test(line)),
  };
}
