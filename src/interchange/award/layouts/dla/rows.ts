import type { SourceLine } from '../../award';
import { DATE, loose } from '../../search';

/** The priced row of one CLIN. */
export interface ItemRow {
  source: SourceLine;
  clin: string;
  quantity: string;
  unit: string;
  stockNumber?: string;
  price?: string;
  amount?: string;
  due?: string;
}

const CLIN = '(?<clin>\\d{4}(?:[A-Z]{2}|\\d\\d)?|[A-Z][A-Z0-9]\\d\\d(?= ))';
const QUANTITY = '(?<quantity>[\\d,]{1,15}\\.\\d{3})';
const UNIT = '(?<unit>[A-Z]{2})';
const price = (places: string): string => `(?<price>[\\d,]{1,15}\\.\\d{${places}}|NSP)`;
const AMOUNT = '(?<amount>[\\d,]{1,15}\\.\\d\\d|NSP)';

/** Each layout's columns, in order. Some programs add a stray full stop. */
const LAYOUTS = Object.values({
  automated: `${CLIN} (?:(?:\\d{10}|[A-Z][A-Z0-9]{13}|N/A)(?: (?:\\d{4}|N/A))?)? ${UNIT} ${QUANTITY} (?:${price('2,5')} (?:USD)? )?(?:USD )?${AMOUNT}?`,
  manual: `${CLIN} (?<stockNumber>\\d{4}-\\w\\w-\\w{3}-\\w{4}|\\d{4} - S\\d{8}|\\d{13}|(?<=\\s)\\S.{0,39}?(?= )) ${QUANTITY} ${UNIT} \\$? ${price('2,5')}? \\$? ${AMOUNT}?`,
  order: `${CLIN} \\d{4}(?:[A-Z]{2})? ${QUANTITY} ${UNIT} \\$? (?<price>[\\d,]{1,15}\\.(?:\\d{2,5}(?= )|\\d{4})) \\$? ${AMOUNT} (?<due>${DATE})`,
}).map((columns) => new RegExp(`^${columns.replace(/(?<!\(\?=) (?!\?)/g, ' ?')} ?\\.?$`));

export const ROW_HEADING = loose(/^(CLIN PR PRLI|ITEM NO\. SUPPLIES\/SERVICES|CLIN BASIC QUANTITY)/);

export function rowIn(source: SourceLine): ItemRow | undefined {
  if (!/\.\d{3}/.test(source.text)) return undefined;
  // A request for quotation leaves rules to write the prices on.
  const text = source.text.replace(/( ?\$? ?_{2,})+/g, '');
  const groups = LAYOUTS.map((layout) => layout.exec(text)?.groups).find(Boolean);
  return groups && { ...(groups as Omit<ItemRow, 'source'>), source };
}
