import { looksLikeM12 } from '../../m12/statements';
import { sheetRows, type CellRow } from '../cells';
import { formNamedIn } from '../detect';
import type { AwardDraft } from '../draft';
import type { AwardText } from '../pages';
import { PIID } from '../search';
import { readDla } from './dla/read';
import { enterSchedule } from './enter';
import { readItimp } from './itimp/read';
import { readPadds } from './padds/read';
import { readPd2 } from './pd2/read';
import type { Schedule } from './schedule';
import { readTableLayout } from './table/read';

interface Layout {
  /** A text has them all. They are matched against lines with single spaces, and no bars or rules. */
  marks: RegExp[];
  read: (draft: AwardDraft, text: AwardText) => void;
}

const ofService =
  (name: string, readSchedule: (rows: CellRow[], draft: AwardDraft) => Schedule): Layout['read'] =>
  (draft, text) => {
    enterSchedule(draft, readSchedule(sheetRows(text), draft));
    if (draft.terms.lines.length)
      draft.note(
        '',
        `This is in ${name}, which was tested on solicitations only, since no award in it could be had. Check each value against its page.`,
      );
  };

export const DLA: Layout = {
  marks: [/^ ?(CLIN ?PR ?PRLI|CLIN ?BASIC ?QUANTITY|SUPPLIES\/SERVICES ?:)/m],
  read: readDla,
};

const LAYOUTS: Layout[] = [
  DLA,
  {
    marks: [/^ ?Item Supplies ?\/ ?Services? Quantity/m, /Pricing Arrangement|Supplies or Services & Prices/],
    read: ofService('the table layout of the Air Force and the Navy', readTableLayout),
  },
  {
    marks: [/^ ?\d{4} NSN |^ ?HM QUP ICQ|^ ?CONSIGNMENT INSTRUCTIONS/m, /^ ?ITEM NO\. SUPPLIES\/SERVICES/m],
    read: ofService("NAVSUP's layout (ITIMP)", readItimp),
  },
  {
    marks: [/PIIN\/SIIN/, /^ ?ITEM NO SUPPLIES\/SERVICES/m],
    read: ofService("the Army's layout (PADDS)", readPadds),
  },
  {
    marks: [/^ ?ITEM NO SUPPLIES\/SERVICES/m, /NET AMT|^ ?(FFP|DELIVERY INFORMATION) ?$/m],
    read: ofService('the layout of PD2', readPd2),
  },
];

const markedIn = (text: string, layouts = LAYOUTS): Layout | undefined =>
  layouts.find(({ marks }) => marks.every((mark) => mark.test(text)));

const singleSpaced = (text: string): string => text.replace(/(?:[|_]|[^\S\n])+/g, ' ');

/** DLA's manual layout has no mark of its own in an excerpt, so it is the last resort. */
export function layoutOf({ body }: AwardText): Layout | undefined {
  const text = body.map((line) => line.text).join('\n');
  return (
    markedIn(text, [DLA]) ??
    markedIn(singleSpaced(text)) ??
    (/^ITEM ?NO\. ?SUPPLIES\/SERVICES/m.test(text) ? DLA : undefined)
  );
}

const HEAD = 20_000;
const DLA_HEADINGS = /^ ?(CLIN ?PR ?PRLI|ITEM ?NO\. ?SUPPLIES\/SERVICES|CLIN ?BASIC ?QUANTITY)/m;
const NUMBERED_BLOCK = /(?:^| )\d{1,2}[A-Za-z]?\. ?[A-Z][A-Za-z]{3}/gm;
/** What starts a line of a contract, and no row of a table. */
const CONTRACT_LINES = [
  /^ ?(?:D?FARS? )?2?52\.2\d\d-\d{1,4} \w.*/gm,
  /^ ?(?:\(\w{1,3}\) |\d+\.[\d.]* )?(?:[A-Z][\w -]{0,40}\. )?The (?:Contractor|Offeror|Government) (?:shall|will|may) .*/gim,
  /^ ?(?:SECTION (?:[A-M]|SF \d+) ?-|PART I+ ?- ?THE SCHEDULE|CONTINUATION SHEET|Routing Data Table|CLAUSES INCORPORATED BY|(?:INSPECTION AND ACCEPTANCE|DELIVERIES OR PERFORMANCE|DELIVERY INFORMATION) ?$).*/gim,
  new RegExp(`^ ?(?:Page \\d+ of \\d+ ${PIID}|${PIID}\\S* ?\\n? ?Page \\d+ of \\d+)`, 'gim'),
];

/** Text copied from a contract: a form's title among its numbered blocks, a known schedule, or a contract's own kinds of line. */
export function looksLikeAward(given: string): boolean {
  const text = singleSpaced(given.slice(0, 100 * HEAD));
  const head = text.slice(0, HEAD);
  if (DLA_HEADINGS.test(text) || markedIn(text, LAYOUTS.slice(1))) return true;
  if (formNamedIn(head) && (head.match(NUMBERED_BLOCK)?.length ?? 0) >= 3) return true;
  const signs = new Set(CONTRACT_LINES.flatMap((line) => text.match(line) ?? [])).size;
  // A table that starts with its headings may quote a contract in its cells.
  const startsAsTable = /^\s*[^\n]*([,\t;])[^\n]*\1/.test(given.slice(0, 2000));
  return signs >= (startsAsTable ? 3 : 2) && !looksLikeM12(given);
}
