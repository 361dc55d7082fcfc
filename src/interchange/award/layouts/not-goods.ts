import { quoted } from '../../../model/values/text';
import type { AwardDraft } from '../draft';
import type { Found } from '../search';
import type { Particulars } from './schedule';

/** A name that holds these words and no others. "SHIPPING CONTAINER" is goods. */
const onlyOf = (main: string, others: string): RegExp =>
  new RegExp(`^(?=.*\\b(${main})\\b)(\\W*\\b(${main}|${others}|AND|FOR|OF|ONLY)\\b)+\\W*$`, 'i');

const CHARGE = onlyOf(
  'SHIPPING|FREIGHT|TRANSPORTATION|DELIVERY|HANDLING|S&H|TARIFFS?|SURCHARGES?',
  'CHARGES?|COSTS?|FEES?|ESTIMATED|EST|PREPAID|EXPEDITED|INSURANCE|FOB|ORIGIN|DESTINATION|(CLIN )?\\d{4}',
);
const SERVICE = onlyOf(
  'TRAINING|WARRANTY|INSTALLATION|MAINTENANCE|LABOR|TRAVEL',
  'SUPPORT|SERVICES?|EXTENDED|OPERATOR|ON-?SITE|ANNUAL|YEARS?|\\d+',
);
const NAMED_CHARGE =
  /^(ESTIMATED )?(SHIPPING|FREIGHT|TRANSPORTATION|DELIVERY)( (AND|&) HANDLING)? (CHARGES?|COSTS?|FEES?|TO)\b/i;
const DATA =
  /^(CDRLS?\b|CONTRACT DATA REQ|EXHIBIT [A-Z]\b|DD ?(FORM )?1423|(TECHNICAL )?DATA( ITEMS?| DELIVERABLES?| PACKAGE)?( \(|:| - | IAW| IN ACCORDANCE| PER|$))|(?<!\b(IAW|PER|WITH|SEE|AND|INCLUDING|INCLUDES)) \(?CDRL [A-Z]\w{3}\)?$|^(?!.*\b(WITH|AND|INCLUDING)\b).*\b(REPORTS?|REPORTING)$/i;
/** These words may name a test or work, or goods that go with one. */
const DOUBTFUL =
  /\b(FIRST ARTICLE|LOT TEST\w*|TESTING|SERVICES|REPAIR OF|ENGINEERING|SUBSCRIPTIONS?|LICENSES?|FEES?)\b/i;
const TIME_OR_WORK = /^(JOB|HOURS?|DAYS?|WEEKS?|MONTHS?|YEARS?|JB|HR|MO|YR)$/i;

/** What a line is by its name and unit, when it is not goods. */
export function kindOtherThanGoods({ noun, unit }: Particulars['values']): string | undefined {
  const name = (noun?.value ?? '').slice(0, 200);
  if (DATA.test(name)) return 'DATA';
  if (CHARGE.test(name) || NAMED_CHARGE.test(name)) return 'CHARGE';
  return SERVICE.test(name) || TIME_OR_WORK.test(unit?.value ?? '') ? 'SERVICE' : undefined;
}

/** Asks about a line that is taken for goods, though its name may mean otherwise. */
export function askIfGoods(draft: AwardDraft, at: string, noun: Found | undefined): void {
  if (!noun || !DOUBTFUL.test(noun.value)) return;
  const path = `${at}.notGoods`;
  draft.ask({
    text: `Is ${quoted(noun.value)} something that you pack and ship?`,
    options: [
      { label: 'Yes, it gets labels', values: { [path]: '' }, source: noun.source },
      { label: 'No, it is only billed', values: { [path]: 'SERVICE' } },
    ],
    suggested: 0,
  });
}
