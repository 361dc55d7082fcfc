import { endsAnAddress } from '../../../../model/shipping/address';
import { quoted } from '../../../../model/values/text';
import { partedAt, type CellRow } from '../../cells';
import type { AwardDraft } from '../../draft';
import { find, findAll, type Found } from '../../search';
import { addressBlock } from '../address';
import {
  CAPTIONED,
  foundAt,
  foundIn,
  newParticulars,
  take,
  takeValues,
  without,
  type ScheduleItem,
} from '../schedule';

/** The two small tables' captions, in whatever pieces their underlines leave them. */
const CAPTIONS =
  /^((DOC|SUPPL|REL|CD|MILSTRIP|ADDR|SIG|MARK|FOR|TP|DEL|QUANTITY|DAYS|AFTER|AWARD|DATE|DLVR|SCH|PERF|COMPL|PROJ|BRK|BLK|PT)( |$))+$/;
const REQUISITION = /^\d{3}(?: (\w{14,15})(?: ([A-Z0-9]{6}))?(?: ([A-Z]))?(?: ([A-Z0-9]{6}))?(?: (\d))?)?$/;
const RELEASE = /^\d{3} ([\d,]+(?:\.\d+)?) (\d{4}|\d\d-[A-Z]{3}-\d{4}|UNDEFINITIZED)$/;
const REQUISITION_KEYS = [
  'requisition',
  'supplementaryAddress',
  'signal',
  'markFor',
  'transportPriority',
] as const;
const MOST_LINES = 8;

/** The code in round brackets, and the lines down to the city. */
function takeAddress(lines: CellRow[], caption: RegExp): Found | undefined {
  const at = lines.findIndex(({ text }) => caption.test(text));
  if (at < 0) return undefined;
  const below = lines
    .slice(at, at + MOST_LINES)
    .map((line, i) => ({ ...line, text: i ? line.text : line.text.replace(caption, '').trim() }));
  const city = below.findIndex(({ text }) => endsAnAddress(text));
  const blank = below.findIndex(
    ({ text, gap }, i) => i > 1 && (text.endsWith(':') || (gap > 1.5 && gap < Infinity)),
  );
  const end = city >= 0 && (blank < 0 || city < blank) ? city + 1 : blank < 0 ? below.length : blank;
  const block = below.slice(0, end).filter(({ text }) => text);
  const code = take(block, /^\((\w{5,6})\)/);
  if (!code && city < 0) return undefined;
  lines.splice(at, end);
  const spaced = block.map((line) => ({
    ...line,
    text: line.text.replace(/,([A-Z]{2}),(?=\d{5})/, ', $1 '),
  }));
  return addressBlock(code, spaced);
}

/** One requisition's releases, which share a ship-to. */
function readRequisition(draft: AwardDraft, rows: CellRow[], item: ScheduleItem): void {
  const shared = newParticulars();
  const project = rows.findIndex(({ text }) => /^PROJ CD/.test(text));
  const projectRow =
    project < 0 ? [] : rows.splice(project + 1, /^\w{3}$/.test(rows[project + 1]?.text ?? '') ? 1 : 0);
  shared.values.project = foundIn(projectRow);
  const event = find(rows, /DAYS AFTER (.+)/)?.value.toLowerCase() ?? 'an event that the award names';
  const lines = without(rows, CAPTIONS);
  const requisition = take(lines, REQUISITION);
  REQUISITION_KEYS.forEach((key, i) => {
    shared.values[key] = requisition && foundAt(requisition.source, requisition.groups[i]);
  });
  // With no signal code after it, a lone code may stand under either SUPPL ADDR or MARK FOR.
  if (requisition && shared.values.supplementaryAddress && !shared.values.signal && !shared.values.markFor) {
    delete shared.values.supplementaryAddress;
    draft.warn(
      '',
      `Page ${requisition.source.page} has a code in the row ${quoted(requisition.source.text)} that may be a mark-for. If it is, enter it on line ${item.clin.value}.`,
    );
  }
  takeValues(lines, { fob: CAPTIONED.fob }, shared);
  shared.values.destination = takeAddress(lines, /^SHIP TO: ?((PARCEL POST|FREIGHT|CONTACT) ADDRESS)?/);
  shared.values.markFor = takeAddress(lines, /^MARK FOR:/) ?? shared.values.markFor;
  shared.onShipping = without(lines, RELEASE);
  const releases = findAll(lines, RELEASE).map(({ groups: [quantity, due = ''], source }) => ({
    quantity: foundAt(source, quantity),
    dueDate: foundAt(source, /^\d{4}$/.test(due) ? `${Number(due)} days after ${event}` : due),
  }));
  for (const release of releases.length ? releases : [{}])
    item.deliveries.push({ ...shared, values: { ...shared.values, ...release } });
}

export function readDeliveries(draft: AwardDraft, rows: CellRow[], item: ScheduleItem): void {
  const [lead, ...requisitions] = partedAt(rows, ({ text }) => /^DOC( SUPPL)?$/.test(text));
  if (requisitions.length) item.onShipping.push(...lead);
  for (const own of requisitions.length || !lead.length ? requisitions : [lead])
    readRequisition(draft, own, item);
}
