import { daysAfter } from '../../../../model/values/dates';
import type { AwardDraft } from '../../draft';
import { DATE, find, loose } from '../../search';
import type { Entry } from './split';

/** The labelled values below a row, by the line's field. A value may be absent from its label. */
const LABELLED = Object.entries({
  varianceOver: /^QTY VARIANCE: PLUS ([\d.]+) %/,
  varianceUnder: /^QTY VARIANCE: (?:PLUS [\d.]* %?)? MINUS ([\d.]+) %/,
  inspectionPoint: /^INSPECTION POINT: ([A-Z]+)/,
  acceptancePoint: /^ACCEPTANCE POINT: ([A-Z]+)/,
  fob: /^(?:DELIVER )?FOB: (?!DELIVER)(ORIGIN|DESTINATION|[A-Z]+)/,
  dueDate: new RegExp(`DELIVER(?: BY|Y DATE): (${DATE})`),
  requisition: /^M\/F: \(TCN\) (\w{14,17})$/,
  requiredDelivery: /^RDD: (N\/A|NONE|\w{1,3})(?![\w/])/,
  project: /^PROJ: (?!TP \d?$)(\w{3}|N\/?A|NONE|-+)(?: TP \d?)?$/,
  transportPriority: /^PROJ: \S{0,4} TP (\d)$/,
  priority: /\(IPD\) (\d\d)/,
  supplementaryAddress: /^SUPP ADD: (?!SIG:)(N\/A|\w{1,6}?)(?: SIG:|$)/,
  signal: /^SUPP ADD: \S{0,6} SIG: (\w)$/,
}).map(([key, pattern]) => [key, loose(pattern)] as const);

const IN_DAYS = loose(/(?:^DELIVERY \(IN DAYS\):|DELIVERY DATE:(?= \d+ DAYS ADO)) (\d{1,4})(?: DAYS ADO)?/);
const INSPECTING_OFFICE = loose(/^Administration Office for Supplies: (\w{6})/i);

/** When, where and on what terms a CLIN is delivered. */
export function readTerms(draft: AwardDraft, at: string, { row, terms }: Entry): void {
  for (const [key, pattern] of LABELLED) draft.put(`${at}.${key}`, find(terms, pattern));
  draft.put(`${at}.dueDate`, { value: row.due ?? '', groups: [], source: row.source });

  // A basic contract's days count from each order, and a request's from an award that is yet to come.
  const days = draft.kind === 'award' && !draft.sources[`${at}.dueDate`] ? find(terms, IN_DAYS) : undefined;
  if (draft.kind !== 'award') draft.placed.push(find(terms, IN_DAYS)?.matched ?? '');
  draft.put(`${at}.dueDate`, days, daysAfter(draft.terms.orderDate, Number(days?.value)));

  const office = find(terms, INSPECTING_OFFICE);
  if (office)
    draft.ask({
      text: 'The award names the office that administers the inspection at source. Is it the "Inspect By" office in WAWF?',
      options: [
        {
          label: `Yes, ${office.value}`,
          values: { [`${at}.inspectBy`]: office.value },
          source: office.source,
        },
        { label: 'No, I will enter it', values: { [`${at}.inspectBy`]: '' } },
      ],
      suggested: 0,
    });
}
