import { lookUp } from '../../../../model/values/text';
import { xAt, type CellRow } from '../../cells';
import type { AwardDraft } from '../../draft';
import { foundAt, type ScheduleItem, type LineKey } from '../schedule';

const CAPTIONS = /^HM QUP ICQ PMT /;
const CAPTION = /SP MK|UNIT PKWT|UNIT PKCU|\S+/g;

/** The MIL-STD-2073 codes that have a field. The others are shown. */
const FIELDS: Record<string, LineKey> = {
  QUP: 'unitPack',
  ICQ: 'intermediatePack',
  PMT: 'preservation',
  CD: 'cleaning',
  PM: 'preservative',
  WM: 'wrap',
  CUD: 'cushioning',
  CT: 'cushionThickness',
  UC: 'unitContainer',
  IC: 'intermediateContainer',
  'SP MK': 'specialMarking',
  PACK: 'packCode',
  OPI: 'procedure',
};

const wordsIn = ({ cells }: CellRow, pattern: RegExp): { text: string; from: number; to: number }[] =>
  cells.flatMap((cell) =>
    [...cell.text.matchAll(pattern)].map(({ 0: text, index }) => ({
      text,
      from: xAt(cell, index),
      to: xAt(cell, index + text.length),
    })),
  );

/** Each code with its caption. Where some are blank, only their places tell which. */
function codesUnder(heading: CellRow, row: CellRow): [caption: string, code: string][] | undefined {
  const captions = wordsIn(heading, CAPTION);
  const codes = wordsIn(row, /\S+/g);
  if (codes.length === captions.length) return codes.map(({ text }, i) => [captions[i]?.text ?? '', text]);
  const above = codes.map(({ from, to }) => captions.filter((one) => one.from < to - 1 && one.to > from + 1));
  const isClear = row.cells.length > 1 && above.every(({ length }) => length === 1);
  return isClear && new Set(above.flat()).size === codes.length
    ? codes.map(({ text }, i) => [above[i]?.[0]?.text ?? '', text])
    : undefined;
}

/** Takes the row of packaging codes, and its captions, out of `lines`. */
export function takePackaging(draft: AwardDraft, lines: CellRow[], item: ScheduleItem): void {
  const at = lines.findIndex(({ text }) => CAPTIONS.test(text));
  const [heading, row] = at < 0 ? [] : lines.splice(at, 2);
  if (!heading) return;
  const codes = row && codesUnder(heading, row);
  if (!codes) {
    item.onPacking.push(heading, ...(row ? [row] : []));
    return draft.warn(
      '',
      `The packaging codes of line ${item.clin.value}, on page ${heading.page}, could not be matched to their captions. Type them from the award.`,
    );
  }
  const others: string[] = [];
  for (const [caption, code] of codes) {
    const key = lookUp(FIELDS, caption);
    const value = caption === 'PMT' ? `M${code}` : caption === 'ICQ' ? code.replace(/^0+/, '') : code;
    if (key) item.values[key] = foundAt(row, value);
    else others.push(`${caption} ${code}`);
    if (caption === 'HM' && code !== 'N')
      draft.warn(
        '',
        `Line ${item.clin.value} has the hazardous material code ${code}. Check what its packing and marking need.`,
      );
  }
  if (others.length) item.onPacking.push({ ...row, text: others.join(', ') });
}
