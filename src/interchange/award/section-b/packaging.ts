import { notice } from '../../../model/finding';
import { memoized } from '../../../model/values/memo';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { distinctBy, find, loose, findAll } from '../search';
import { ADDRESS_CAPTION } from './addresses';
import type { Entry } from './split';

const START = loose(/^PREP FOR DELIVERY/);
const AFTER = loose(/^(DELIVER )?FOB\b|^M\/F: \(TCN\)/);

/** Lines of codes, and the paragraphs that every award has. They end a sentence that has no full stop. */
const NOT_PROSE = loose(
  /^(PKGING DATA|QUP:|WRAP MAT|UNIT CONT:|INTRMDTE CONT|PACK CODE|SPECIAL MARKING CODE|PALLETIZATION SHALL|REQUIREMENTS FOR PROCUREMENT$|[A-Z]{2}\d{3}[:,]|https?:|\[|[-. ]+$)/,
);
const USUAL = loose(
  /^(MARKING SHALL BE IN ACCORDANCE WITH|Mark and label all packaging and packing in accordance with) MIL-STD-129\.?$|^COPIES OF/i,
);
const IN_PACKAGING =
  /\b(MARK(ED|INGS?)?|LABEL\w*|INTERMEDIATE|BAR ?COD\w+|LOT NUMBER|CURE DATE|SERIAL NUMBER)\b/i;
const IN_DESCRIPTION =
  /\b(LABELS? SHALL|(SHALL|MUST) BE (MARKED|LABELL?ED)|MARK EACH|MIL-STD-129\w? MARKING)|ADDITION TO.{0,80}MIL-STD-129|MEDICAL MARKING STANDARD|EACH UNIT (PACK|CONTAINER).{0,80}(DATE|NUMBER)/i;

function sentencesOf(lines: SourceLine[]): SourceLine[] {
  const sentences: SourceLine[] = [];
  let isOpen = false;
  for (const { page, text } of lines) {
    const parts = NOT_PROSE.test(text) ? [] : text.split(/(?<=(?<!\b(?:NO|U\.S))\.) /i);
    if (!parts.length) isOpen = false;
    for (const part of parts) {
      const last = sentences.at(-1);
      if (isOpen && last && last.text.length < 600) last.text += ` ${part}`;
      else sentences.push({ page, text: part });
      isOpen = !/(?<!\b(?:NO|U\.S))\.$/i.test(part);
    }
  }
  return sentences;
}

const inDescription = memoized((lines: SourceLine[]) =>
  sentencesOf(lines).filter(({ text }) => IN_DESCRIPTION.test(text) && !USUAL.test(text)),
);

function packagingLines(terms: SourceLine[]): SourceLine[] {
  const rest = terms.slice(terms.findIndex(({ text }) => START.test(text)) + 1 || terms.length);
  const end = rest.findIndex(({ text }) => AFTER.test(text) || ADDRESS_CAPTION.test(text));
  return end < 0 ? rest : rest.slice(0, end);
}

export function readPackaging(draft: AwardDraft, at: string, { row, description, terms }: Entry): void {
  const lines = packagingLines(terms);
  const code = (pattern: RegExp): ReturnType<typeof find> => find(lines, loose(pattern));
  draft.put(`${at}.unitPack`, code(/QUP: (\d{1,6}|BLK|ZZZ)/));
  const method = code(/PRES MTHD: (?!CLNG)(\w\w)/);
  draft.put(
    `${at}.preservation`,
    method ?? code(/^(PKGING DATA - QUP)/),
    method ? `M${method.value}` : 'COM',
  );
  const intermediate = code(/INTRMDTE CONT QTY: (\w{3})/);
  draft.put(`${at}.intermediatePack`, intermediate, intermediate?.value.replace(/^0+/, ''));
  const marks = distinctBy(findAll(lines, loose(/SPECIAL MARKING CODE: (\w\w)/)), ({ value }) => value);
  draft.put(`${at}.specialMarking`, marks[0]);

  const added = sentencesOf(lines).filter(({ text }) => IN_PACKAGING.test(text) && !USUAL.test(text));
  const sentences = distinctBy(
    [...inDescription(description), ...added, ...marks.slice(1).map((mark) => mark.source)],
    ({ text }) => text,
  );
  const [source] = sentences;
  const value = sentences.map(({ text }) => text).join('\n');
  if (source) draft.put(`${at}.markingText`, { value, groups: [], source });
  if (/MEDICAL ?MARKING ?STANDARD/i.test(value))
    draft.warn(
      `${at}.markingText`,
      `For line ${row.clin}, Medical Marking Standard No. 1 replaces MIL-STD-129. Dockmark's labels follow MIL-STD-129, so check them against it.`,
    );
  else if (value)
    draft.warn(
      `${at}.markingText`,
      `The award adds to the marking of line ${row.clin}: ${value.replaceAll('\n', ' ')}`,
    );

  if (lines.some(({ text }) => text.startsWith('IP025')))
    draft.findings.push(
      notice(
        `${at}.shippingName`,
        `Line ${row.clin} cites IP025, which applies only if the item is hazardous. If it is, enter its shipping name and UN number.`,
      ),
    );
}
