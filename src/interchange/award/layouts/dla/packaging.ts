import { isPlaceholder } from '../../../../model/fields/placeholder';
import type { SourceLine } from '../../award';
import type { AwardDraft } from '../../draft';
import { distinctBy, find, findAll, loose } from '../../search';
import { ADDRESS_CAPTION } from './addresses';
import type { Entry } from './split';

const START = loose(/^PREP FOR DELIVERY/);
const AFTER = loose(/^(DELIVER )?FOB\b|^M\/F: \(TCN\)/);

export function packagingLines(terms: SourceLine[]): SourceLine[] {
  const rest = terms.slice(terms.findIndex(({ text }) => START.test(text)) + 1 || terms.length);
  const end = rest.findIndex(({ text }) => AFTER.test(text) || ADDRESS_CAPTION.test(text));
  return end < 0 ? rest : rest.slice(0, end);
}

/** A caption may have no code after it, and then the next caption follows. */
const NEXT_CAPTION = 'PRES MTHD|CLNG|PRESV|CUSH|OPI:|INTRMDTE|PACKING';
const coded = (caption: string, width = 2): RegExp =>
  loose(new RegExp(`${caption}: (?!${NEXT_CAPTION})(N/A|\\w{1,${width}}(?=\\s|$|${NEXT_CAPTION}))`));

const CODES = Object.entries({
  unitPack: loose(/QUP: (\d{1,3},\d{3}(?!\d)|\d{1,6}|BLK|ZZZ)/),
  cleaning: coded('CLNG/DRY', 1),
  preservative: coded('PRESV MAT'),
  wrap: coded('WRAP MAT'),
  cushioning: coded('CUSH/DUNN MAT'),
  cushionThickness: coded('CUSH/DUNN THKNESS', 1),
  unitContainer: coded('UNIT CONT'),
  procedure: coded('OPI', 1),
  intermediateContainer: coded('INTRMDTE CONT'),
  packCode: coded('PACK CODE', 1),
  packLevel: coded('PACKING LEVEL', 1),
});

/** The number of a special packaging instruction (SPI). Its revision and date stay as text for the packer. */
const INSTRUCTION =
  /\b(?:SPECIAL ?PACKAGING ?INSTRUCTIONS?(?: \(SPI\))?|SPI)(?: (?:NO|NR|NUMBER)\.?)?[ :#]+((?=[A-Z-]*\d)[A-Z\d][A-Z\d/-]{3,19})/i;

/** The code comes again, with its meaning. Any other words after it are kept. */
const SPECIAL_MARKING = loose(
  /^SPECIAL MARKING CODE: (\w\w)(?: - \1 (?:No special marking|Special Requirements|Type II?, shelf life))?/,
);

/** The codes under PREP FOR DELIVERY. */
export function readPackaging(draft: AwardDraft, at: string, { terms }: Entry): void {
  const lines = packagingLines(terms);
  for (const [key, pattern] of CODES) draft.put(`${at}.${key}`, find(lines, pattern));

  const method = find(lines, coded('PRES MTHD'));
  draft.put(
    `${at}.preservation`,
    method,
    method && (isPlaceholder(method.value) ? method.value : `M${method.value}`),
  );
  if (!method) draft.put(`${at}.preservation`, find(lines, loose(/^(PKGING DATA - QUP)/)), 'COM');
  const intermediate = find(lines, coded('INTRMDTE CONT QTY', 3));
  draft.put(`${at}.intermediatePack`, intermediate, intermediate?.value.replace(/^0+/, ''));
  draft.placed.push(intermediate?.matched ?? '');

  const marks = distinctBy(findAll(lines, SPECIAL_MARKING), ({ value }) => value);
  draft.put(`${at}.specialMarking`, marks[0], marks.map(({ value }) => value).join(' '));
  draft.placed.push(...marks.map(({ matched = '' }) => matched));
  const instruction = find(lines, INSTRUCTION);
  draft.put(`${at}.specialInstruction`, instruction && { ...instruction, matched: '' });
}
