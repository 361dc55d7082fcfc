import type { SourceLine } from '../../award';
import { isCut, type CellRow } from '../../cells';
import { CLIN, itemFinder, take, without, type Particulars, type Schedule } from '../schedule';
import { NO_CONTACT, startsAddress, takeAddress } from './address';
import { blocksOf, column, inColumns } from './columns';

export const INSPECTION_START = new RegExp(
  `^Overall Contract Inspection|^((${CLIN}) )?(Inspection and Acceptance|Inspection|Acceptance) Location$`,
);

const CAPTION = /^(Inspection and Acceptance|Inspection|Acceptance) Location$/;
const STANDARD =
  /^(Both|Inspection|Acceptance|Instructions: ?(NOT REQUIRED|N\/?A|NONE)?\.?|Overall Contract Inspection\/Acceptance Locations)$/i;

function readLocation(lines: SourceLine[], { values, onShipping }: Particulars): void {
  const what = take(lines, CAPTION)?.value ?? '';
  const point = take(lines, /^(Origin|Source|Destination|Other)$/);
  const start = lines.findIndex(startsAddress);
  const { code } = start < 0 ? {} : takeAddress(lines, start);
  if (what.startsWith('Inspection')) Object.assign(values, { inspectionPoint: point, inspectBy: code });
  if (what.endsWith('Acceptance')) values.acceptancePoint = point;
  if (what === 'Acceptance' && code)
    onShipping.push({ ...code.source, text: `Acceptance ${code.source.text}` });
  onShipping.push(...without(without(lines, STANDARD), NO_CONTACT));
}

export function readInspection(rows: CellRow[], schedule: Schedule): void {
  const x = rows.map((row) => row.cells.find(({ text }) => CAPTION.test(text))?.x).find(Boolean);
  const table = inColumns(
    rows.filter((row) => !isCut(row)),
    x ? [x] : undefined,
    [CAPTION],
  );
  const [lead, ...blocks] = blocksOf(table, (row) => CAPTION.test(column([row], 0)[0]?.text ?? ''));
  schedule.general.onShipping.push(...without(column(lead, 0), STANDARD));
  const itemOf = itemFinder(schedule);
  let owner: Particulars | undefined = schedule.general;
  blocks.forEach((block, i) => {
    const isSecondHalf = /^Acceptance/.test(column(block, 0)[0]?.text ?? '');
    const next = blocks[i + 1] ?? [];
    // Where inspection and acceptance differ they are two blocks, and the line's number stands by either.
    const isFirstHalf = /^Acceptance/.test(column(next, 0)[0]?.text ?? '');
    const clin = [...block, ...(isFirstHalf ? next : [])].find((row) => row.clin)?.clin;
    if (clin && !isSecondHalf) owner = itemOf(clin);
    if (owner) readLocation(column(block, 0), owner);
  });
}
