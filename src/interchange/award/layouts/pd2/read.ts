import { isCut, partedAt, section, type CellRow } from '../../cells';
import type { AwardDraft } from '../../draft';
import { find, matchOf, type Found } from '../../search';
import { refuseTooManyLines } from '../checks';
import {
  CAPTIONED,
  CLIN,
  FIGURES,
  foundIn,
  newItem,
  newParticulars,
  setFigures,
  take,
  takeValues,
  without,
  type Schedule,
} from '../schedule';
import { readDeliveries } from './delivery';
import { readInspection } from './inspection';

// The layout of SPS, or PD2: a block for each item, and then tables of inspection and of delivery.
const HEADING = /^ITEM NO SUPPLIES\/SERVICES/;
const AFTER_ITEMS =
  /^(Section [A-M] - |INSPECTION AND ACCEPTANCE TERMS$|DELIVERY INFORMATION$|CLAUSES INCORPORATED BY|ACCOUNTING AND APPROPRIATION DATA$|\* \* \* \*$)/;
const FIRST_ROW = new RegExp(`^(${CLIN})(?: (.*))?$`);
const ALL_FIGURES = new RegExp(`^${FIGURES}$`);
const CONTRACT_TYPE = /^(FFP(-LOE)?|FP-?EPA|FPI[FS]?|FPAF|CPFF|CPIF|CPAF|COST|T&M|LH)$/;
const NET_AMOUNT = /^(?:(?:ESTIMATED|MAX) )?NET AMT(?: (\S+))?$/;
const STANDARD = /^(FFP|ESTIMATED|MAX|QUANTITY|AMOUNT)$/;
const FUNDING = /^(ACRN|CIN)\b/;
/** A longer name is cut off, and goes on in the description. */
const NAME_ROOM = 40;

function takeName(draft: AwardDraft, clin: string, lines: CellRow[]): Found | undefined {
  const type = lines.slice(0, 4).findIndex(({ text }) => CONTRACT_TYPE.test(text));
  const name = lines.splice(0, type < 0 ? Number(!/:|NET AMT/.test(lines[0]?.text ?? '')) : type);
  const start = foundIn(name)?.value ?? '';
  const { text = '' } = lines[1] ?? {};
  const isCapitals = (words: string): boolean => words === words.toUpperCase();
  const goesOn =
    type > 0 &&
    `${start} ${text.split(' ')[0]}`.length > NAME_ROOM &&
    text.length <= NAME_ROOM &&
    !/[:.]|NET AMT|OR EQUAL/i.test(text) &&
    isCapitals(text) === isCapitals(start);
  if (!goesOn) return foundIn(name);
  draft.note(
    '',
    `The name of line ${clin} seems to go on in its description, so "${text}" was joined to it.`,
  );
  return foundIn([...name, ...lines.splice(1, 1)]);
}

function readItem(draft: AwardDraft, block: CellRow[], schedule: Schedule): void {
  const at = block.findIndex(
    ({ text }) => !HEADING.test(text) && !/^((ESTIMATED|MAX|QUANTITY|AMOUNT|PRICE) ?)+$/.test(text),
  );
  const [first, ...lines] = at < 0 ? [] : block.slice(at);
  const row = first && matchOf(first, FIRST_ROW);
  if (!row) return void schedule.unread.push(...(first ? [first] : []));
  const item = newItem(row);
  const [clin = '', figures = ''] = row.groups;
  const groups = ALL_FIGURES.exec(figures)?.slice(1);
  setFigures(item, row.source, groups ?? []);
  if (!groups) item.onItem.push(row.source);

  // OPTION or EXERCISED is printed under the line's number, and so may start any of the first rows.
  const margin = lines
    .slice(0, 3)
    .filter(({ cells, x = 0 }) => x <= (row.source.x ?? 0) + 10 && cells.length);
  const isExercised = margin.some(({ text }) => /^EXERCISED\b/.test(text));
  const isInMargin = (line: CellRow): boolean =>
    margin.includes(line) && /^(EXERCISED|OPTION)\b/.test(line.text);
  const option = find(lines.filter(isInMargin), /^(OPTION)\b/);
  if (!isExercised) item.values.notGoods = option;
  const text = lines
    .map((line) =>
      isInMargin(line) ? { ...line, text: line.text.replace(/^((EXERCISED|OPTION)\b ?)+/, '') } : line,
    )
    .filter((line) => line.text);

  item.values.noun = takeName(draft, clin, text);
  const net = take(text, NET_AMOUNT);
  item.values.statedAmount ??= net?.value ? net : undefined;
  takeValues(text, CAPTIONED, item);
  item.onItem.push(...without(text, STANDARD));
  schedule.items.push(item);
}

export function readPd2(rows: CellRow[], draft: AwardDraft): Schedule {
  const schedule: Schedule = { items: [], general: newParticulars(), unread: [] };
  const [lead, ...parts] = partedAt(rows, ({ text }) => HEADING.test(text));
  refuseTooManyLines(parts.length);
  const title = lead.findLastIndex(({ text }) => /^Section (B|SF 1449) - /.test(text));
  schedule.general.onItem = title < 0 ? [] : lead.slice(title + 1).filter((row) => !isCut(row));
  parts.forEach((part, i) => {
    const block = section(part, HEADING, AFTER_ITEMS);
    const net = block.findIndex(({ text }) => NET_AMOUNT.test(text));
    // Anything may follow the last item, with no title to say so.
    const after = block.findIndex(({ text }, at) => net > 0 && at > net && !FUNDING.test(text));
    readItem(draft, i === parts.length - 1 && after > 0 ? block.slice(0, after) : block, schedule);
  });
  readInspection(rows, schedule);
  readDeliveries(rows, schedule);
  return schedule;
}
