import { partedAt, section, type CellRow } from '../../cells';
import { without, type Schedule } from '../schedule';
import { DELIVERY_START, readDeliveries } from './delivery';
import { INSPECTION_START, readInspection } from './inspection';
import { ITEM_HEADING, readItems } from './items';

// The layout of the Air Force's CON-IT and of the Navy's current system: three tables, each by line item.
const TITLES = [
  'Supplies or Services & Prices or Costs',
  'Description ?/ ?Specifications.*',
  'Requirements',
  'Packaging and Marking',
  'Inspection and Acceptance',
  'Deliveries or Performance',
  'Contract Administration Data',
  'Special Contract Requirements',
  'Contract Clauses',
  'List of (Documents|Attachments).*',
];
const NEXT_PART = new RegExp(
  `^(Section [A-M] - |(${TITLES.join('|')})$|(D?FARS?|Additional Regulation or Supplemental) Clauses Incorporated by)`,
);

export function readTableLayout(rows: CellRow[]): Schedule {
  const part = (start: RegExp): CellRow[] => section(rows, start, NEXT_PART);
  const titled = (title: string): CellRow[] =>
    without(part(new RegExp(`^(Section [A-M] - )?${title}$`)).slice(1), /^\* \* \* \*$/);
  const schedule = readItems(part(ITEM_HEADING));
  const [notes] = partedAt(titled('Supplies or Services & Prices or Costs'), ({ text }) =>
    ITEM_HEADING.test(text),
  );
  schedule.general.onItem = without(notes, /^Additional Information\/Notes$/);
  schedule.general.onPacking = titled('Packaging and Marking');
  readInspection(part(INSPECTION_START), schedule);
  readDeliveries(part(DELIVERY_START), schedule);
  return schedule;
}
