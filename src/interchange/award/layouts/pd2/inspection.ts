import { section, type CellRow } from '../../cells';
import { matchOf } from '../../search';
import { CLIN, foundAt, itemFinder, without, type Schedule } from '../schedule';

const HEADING = /^CLIN INSPECT AT INSPECT BY/;
const PLACE = '(Origin|Destination|Other|N/A)';
const BY = '(?:Government|Contractor|N/A)';
const ROW = new RegExp(`^(${CLIN}) ${PLACE} ${BY} ${PLACE} ${BY}$`, 'i');
const NUMBERED = new RegExp(`^(${CLIN}) `);

export function readInspection(rows: CellRow[], schedule: Schedule): void {
  const itemOf = itemFinder(schedule);
  for (const row of without(section(rows, HEADING, /^(?!\w{4,6} )/).slice(1), HEADING)) {
    const clin = matchOf(row, NUMBERED);
    if (!clin) break;
    const item = itemOf(clin);
    const [, inspection, acceptance] = matchOf(row, ROW)?.groups ?? [];
    if (!inspection) item?.onShipping.push(row);
    else if (item) {
      item.values.inspectionPoint = foundAt(row, inspection.replace('N/A', ''));
      item.values.acceptancePoint = foundAt(row, acceptance?.replace('N/A', ''));
    }
  }
}
