import { partedAt, section, type CellRow } from '../../cells';
import type { AwardDraft } from '../../draft';
import { distinctBy, findAll, matchOf } from '../../search';
import {
  CAPTIONED,
  FIGURES,
  foundIn,
  newItem,
  newParticulars,
  setFigures,
  take,
  takeValues,
  without,
  type ScheduleItem,
  type LineKey,
  type Schedule,
} from '../schedule';
import { itemsOnSheets, scheduleSheets, type ItemRows } from '../sheets';
import { readDeliveries } from './delivery';

// The Army's layout. Each subline has its own packaging, inspection and deliveries.
const HEADING = /^ITEM NO SUPPLIES\/SERVICES/;
const TITLE = new RegExp(`^(.*?) ?(?<![^ ])(?=\\d[\\d,]* [A-Z]{2}\\b|\\$|NSP)${FIGURES}$`);
/** An underline may break a title into two rows. */
const PACKAGING = /^Packaging( and Marking)?$/;
const INSPECTION = /^Inspection( and Acceptance)?$/;
const DELIVERIES = /^Deliveries( or Performance)?$/;
const STANDARD =
  /^(Packaging|and Marking|Packaging and Marking|Inspection|and Acceptance|Inspection and Acceptance|Deliveries|or Performance|Deliveries or Performance|\(End of narrative \w+\)|CLIN CONTRACT TYPE:|Firm Fixed Price|PACKAGING\/PACKING\/SPECIFICATIONS:|SUPPLIES OR SERVICES AND PRICES\/COSTS|SECTION B - .*|(PRODUCTION|UNEXERCISED OPTION) QUANTITY)$/i;

const OF_PACKING = {
  unitPack: /^(?:UNIT PACK|QUANTITY PER UNIT PACKAGE): ?(\d{1,6}|BLK)\b/,
  intermediatePack: /\bINTERMEDIATE PACK: ?0*(\d{0,3})$/,
  packLevel: /^LEVEL (?:OF )?PACKING: ?([AB])$/,
  preservation: /^(?:LEVEL )?PRESERVATION: ?(Com)mercial$/i,
};
const POINTS = {
  inspectionPoint: /^INSPECTION: ?(Origin|Destination|Other)/i,
  acceptancePoint: /^ACCEPTANCE: ?(Origin|Destination|Other)/i,
};

function readItem(draft: AwardDraft, { clin, lines }: ItemRows): ScheduleItem {
  const item = newItem(clin);
  // The figures stand on the title's row, or on the number's when the two are apart.
  const at = lines
    .slice(0, 2)
    .findIndex(({ text }) => !text.includes(':') && TITLE.test(text.replace(/\*+ NSP \*+/g, 'NSP')));
  const row = lines[at];
  if (row) {
    const [, text, ...figures] = TITLE.exec(row.text.replace(/\*+ NSP \*+/g, 'NSP')) ?? [];
    setFigures(item, row, figures);
    lines.splice(at, 1, ...(text ? [{ ...row, text }] : []));
  }
  const [description, ...parts] = partedAt(lines, ({ text }) =>
    [PACKAGING, INSPECTION, DELIVERIES].some((title) => title.test(text)),
  );
  const part = (title: RegExp): CellRow[] => parts.filter(([first]) => title.test(first?.text ?? '')).flat();

  const title = description[0]?.text.includes(':') ? undefined : description[0];
  item.values.notGoods = title && matchOf(title, /\bUNEXERCISED (OPTION)\b/);
  const named = take(description, /^(?:COMMODITY NAME|NOUN|SERVICE REQUESTED): ?(.+)/);
  // A subline's title may only be a kind of quantity.
  const isName = title && !named && !/\bQUANTITY\b/.test(title.text);
  item.values.noun = isName ? foundIn(description.splice(0, 1)) : named;
  takeValues(description, CAPTIONED, item);
  item.onItem = without(description, STANDARD);

  const packing = part(PACKAGING);
  takeValues(packing, OF_PACKING, item);
  item.onPacking = without(packing, STANDARD);
  const inspection = part(INSPECTION);
  takeValues(inspection, POINTS, item);
  const deliveries = without(part(DELIVERIES), STANDARD);
  takeValues(deliveries, { fob: CAPTIONED.fob }, item);
  item.onShipping = without(inspection, STANDARD);
  readDeliveries(draft, deliveries, item);
  return item;
}

export function readPadds(rows: CellRow[], draft: AwardDraft): Schedule {
  const { items, outside } = itemsOnSheets(scheduleSheets(rows, HEADING));
  const general = newParticulars();
  general.onItem = without(outside, STANDARD);
  // The quantity per unit pack may be given only in Section D.
  const packing = section(
    rows,
    /^(SECTION D - )?PACKAGING AND MARKING$/,
    /^(\* \* \* \*|(SECTION E - )?INSPECTION AND ACCEPTANCE|(SECTION F - )?DELIVERIES OR PERFORMANCE)$/,
  ).slice(1);
  for (const [key, pattern] of Object.entries(OF_PACKING)) {
    const said = distinctBy(findAll(packing, pattern), ({ value }) => value);
    if (said.length === 1) general.values[key as LineKey] = said[0];
  }
  general.onPacking = packing;
  return { items: items.map((item) => readItem(draft, item)), general, unread: [] };
}
