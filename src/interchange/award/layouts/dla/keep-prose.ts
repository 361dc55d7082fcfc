import type { Line } from '../../../../model/document/record';
import { isGoods } from '../../../../model/shipping/shipment';
import type { SourceLine } from '../../award';
import type { AwardDraft } from '../../draft';
import { askAboutProse } from '../contradictions';
import { keptText } from '../kept-text';
import { readMarking, sentencesOf } from '../marking';
import { ADDRESS_CAPTION } from './addresses';
import { describes } from './item';
import { packagingLines } from './packaging';
import type { Entry } from './split';
import { unplaced } from './boilerplate';

const REQUIREMENT = /\b([RI][A-Z]\d{3})(?=[:,]| APPL)|\bREQUIREMENT ([RI][A-Z]\d{3})\b/g;
const NOTE = /^([CEG]\d\d)(?= ?[A-Z][A-Z -]+(\(|$)| AND CONTRACT)|\bNOTE ?([CEG]\d\d)\b/gi;

/** DLA's requirement codes and procurement notes that some lines cite. */
const codesCitedIn = (lines: SourceLine[], pattern = REQUIREMENT): string[] =>
  lines.flatMap(({ text }) =>
    [...text.matchAll(pattern)].map((match) => (match[1] ?? match.at(-1) ?? '').toUpperCase()),
  );

export const notesCitedIn = (lines: SourceLine[]): string[] => codesCitedIn(lines, NOTE);

interface Described {
  lines: SourceLine[];
  sentences: SourceLine[];
  codes: string[];
}

/** Keeps every line of the items' text that no field took. It is made for one award, whose lines may share a description. */
export class ProseKeeper {
  private readonly described = new Map<SourceLine[], Described>();

  private readonly general: SourceLine[];

  /** `notes` are those that the whole award cites, and `general` is Section B's text outside the items. */
  constructor(
    private readonly draft: AwardDraft,
    private readonly notes: string[],
    general: SourceLine[],
  ) {
    this.general = unplaced(general, []);
  }

  private describedBy(entry: Entry): Described {
    const { description } = entry;
    const known = this.described.get(description);
    if (known) return describes(entry) ? known : { lines: [], sentences: [], codes: [] };
    const lines = unplaced(description, this.draft.placed);
    const own = { lines, sentences: sentencesOf(description, lines), codes: codesCitedIn(description) };
    this.described.set(description, own);
    return own;
  }

  /** Call it once the line's fields are read. */
  keep(entry: Entry, index: number): void {
    const { draft } = this;
    const { terms, around, row } = entry;
    const at = `lines.${index}`;
    const item = this.describedBy(entry);
    const rest = unplaced(terms, draft.placed);
    const packaging = packagingLines(terms);
    const firstAddress = terms.findIndex(({ text }) => ADDRESS_CAPTION.test(text));
    const packing = new Set(packaging);
    const shipping = new Set(firstAddress < 0 ? [] : terms.slice(firstAddress));
    const apart = [...unplaced(around, []), ...this.general];
    const ofPacking = rest.filter((line) => packing.has(line));
    const ofShipping = rest.filter(
      (line) =>
        !packing.has(line) && (shipping.has(line) || /\b(SHIP|PARCEL|CARRIER|FREIGHT)/i.test(line.text)),
    );
    const elsewhere = new Set([...ofPacking, ...ofShipping]);
    const others = [...rest.filter((line) => !elsewhere.has(line)), ...apart];
    const ofItem = [...item.lines, ...others];
    draft.put(`${at}.awardOnItem`, keptText(ofItem));
    draft.put(`${at}.awardOnPacking`, keptText(ofPacking));
    draft.put(
      `${at}.awardOnShipping`,
      keptText([...ofShipping, ...[...ofItem, ...ofPacking].filter(({ text }) => /PARCEL POST/i.test(text))]),
    );

    const codes = new Set([...item.codes, ...codesCitedIn(terms), ...notesCitedIn(terms), ...this.notes]);
    draft.put(`${at}.awardCodes`, {
      value: [...codes].slice(0, 100).join(' '),
      groups: [],
      source: { ...row.source, text: '' },
    });
    if (!isGoods(draft.terms.lines[index] as Line)) return;
    const sentences = sentencesOf(packaging, ofPacking);
    readMarking(draft, index, item.sentences, sentences);
    // A description may also name test methods, so outside the packaging text only sentences on packing count.
    askAboutProse(draft, index, [
      ...sentences,
      ...[
        ...item.sentences,
        ...sentencesOf(apart, apart),
        ...sentencesOf(
          terms,
          rest.filter((line) => !packing.has(line)),
        ),
      ].filter(({ text }) =>
        /PRESERV|PACK|2073|SPECIAL MARKING|SHIPPING CONTAINER|\bUSE METHOD|\bQUP\b/i.test(text),
      ),
    ]);
  }
}
