import { lineName } from '../../../model/document/paths';
import type { Line } from '../../../model/document/record';
import { markingAddition } from '../../../model/marking/special-codes';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { distinctBy } from '../search';

/** A requirement code, a link or a rule ends a sentence that has no full stop. */
const NOT_PROSE = /^([A-Z]{2}\d{3}[:,]|https?:|\[|SPECIAL ?MARKING ?CODE:)/;
const NO_DEMAND =
  /^COPIES OF|^NO (SPECIAL|ADDITIONAL|OTHER) MARKINGS? (IS |ARE )?REQUIRED\.?$|^SPECIAL MARKING CODE \d\d APPLIES\.?$|^ZZ ?-ADDITIONAL SPECIAL MARKING:$/i;
const IN_PACKAGING = /\b(MARK(ED|INGS?)?|LABEL\w*|BAR ?COD\w+|LOT NUMBER|CURE DATE|SERIAL NUMBER)\b/i;
const IN_DESCRIPTION =
  /\b(LABELS? SHALL|(SHALL|MUST) BE (MARKED|LABELL?ED)|MARK EACH|MIL-STD-129\w? MARKING)|ADDITION TO.{0,80}MIL-STD-129|MEDICAL MARKING STANDARD|EACH UNIT (PACK|CONTAINER).{0,80}(DATE|NUMBER)/i;

/** The sentences of the lines that are `unplaced`, among `all` of a part's lines. */
export function sentencesOf(all: SourceLine[], unplaced: SourceLine[]): SourceLine[] {
  const isProse = new Set(unplaced);
  const sentences: SourceLine[] = [];
  let isOpen = false;
  let isTitle = false;
  for (const line of all) {
    const { text } = line;
    const isCoded: boolean = isTitle || NOT_PROSE.test(text);
    // A requirement's title may run on.
    isTitle = isCoded && /(,| (AND|OR|OF|IN|FOR|THE))$/i.test(text);
    const parts = !isProse.has(line) || isCoded ? [] : text.split(/(?<=(?<!\b(?:NO|U\.S))\."?) /i);
    if (!parts.length || /^\d+\. ?[A-Z]|^To:/i.test(text)) isOpen = false;
    for (const part of parts) {
      const last = sentences.at(-1);
      if (isOpen && last && last.text.length < 600) last.text += ` ${part}`;
      else sentences.push({ ...line, text: part });
      isOpen = !/(?<!\b(?:NO|U\.S))\."?$/i.test(part);
    }
  }
  return sentences;
}

/** Keeps what the prose adds to the labels, which the Label step then shows. */
export function readMarking(
  draft: AwardDraft,
  index: number,
  ofItem: SourceLine[],
  ofPacking: SourceLine[],
): void {
  const demands = [
    ...ofItem.filter(({ text }) => IN_DESCRIPTION.test(text)),
    ...ofPacking.filter(({ text }) => IN_PACKAGING.test(text)),
  ];
  const sentences = distinctBy(
    demands.filter(({ text }) => !NO_DEMAND.test(text)),
    ({ text }) => text,
  ).slice(0, 20);
  const [source] = sentences;
  if (!source) return;
  const path = `lines.${index}.markingText`;
  draft.put(path, { value: sentences.map(({ text }) => text).join('\n'), groups: [], source });
  draft.warn(path, markingAddition(draft.terms.lines[index] as Line, lineName(draft.terms, index)));
}
