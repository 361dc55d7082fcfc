import { PRESERVATION } from '../../../model/codes/preservation';
import { OMIT_IDENTIFICATION } from '../../../model/codes/special-marking';
import type { Line } from '../../../model/document/record';
import { lookUp } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { distinctBy } from '../search';

/** A way in which prose gives another value than a code. */
interface Restatement {
  key: 'preservation' | 'intermediatePack' | 'unitPack' | 'specialMarking';
  what: string;
  /** The values that a sentence gives, in the field's form, other than those that the code already covers. */
  valuesIn: (text: string, code: string) => string[];
}

const groupsIn = (text: string, pattern: RegExp): string[] =>
  [...text.matchAll(pattern)].flatMap((match) => match.slice(1).filter(Boolean));
const IS = '(?: ?[=:]| (?:IS|OF|TO|SHALL BE|WILL BE|MUST BE))? ?';
/** As in `2,500` and `TEN (10)`. */
const COUNT = '(?:[A-Z-]+ \\()?(\\d{1,3},\\d{3}|\\d{1,6})\\b';
const countsIn = (text: string, source: string, code: string): string[] =>
  groupsIn(text, new RegExp(source, 'gi'))
    .map((count) => String(Number(count.replace(',', ''))))
    .filter((count) => count !== code);

const METHOD = new RegExp(
  `\\b(?:(?:SUB)?METHOD|MOP|MTHD|PRESERVATION(?=: ?M))(?: OF PRESERVATION)?(?: CODE)?${IS}M?(\\d\\d|GX)\\b(?! (?:LABEL|MARKING))`,
  'gi',
);
/** Methods that a sentence only puts aside, and the methods of tests. */
const NOT_MEANT =
  /\bFROM:? .*?(\bTO\b|$)|\b(IN LIEU OF|INSTEAD OF|RATHER THAN) (METHOD |MOP )?M?(\d\d|GX)\b|\b(METHOD|MOP) M?\w\w (IS|WAS|HAS BEEN) (REPLACED|SUPERSEDED|DELETED|CANCELL?ED)|\b(TEST|MIL-STD-(?!2073)\d+\w?,?|ASTM \w+,?) METHOD \d+/gi;
const UNNAMED =
  /(NOMENCLATURE|ITEM DESCRIPTION|IDENTIFICATION MARKINGS?)\W*(SHALL|MUST|WILL) (BE OMITTED|NOT (BE|APPEAR))|\b(OMIT|DO NOT (SHOW|MARK|PRINT))\b.{0,40}(NOMENCLATURE|DESCRIPTION|ITEM NAME)/i;

const RESTATEMENTS: Restatement[] = [
  {
    key: 'preservation',
    what: 'method',
    valuesIn: (text, code) =>
      groupsIn(text.replace(NOT_MEANT, ''), METHOD)
        .map((method) => `M${method.toUpperCase()}`)
        // Method 41 is one of the ways of method 40.
        .filter(
          (method) => lookUp(PRESERVATION, method) && method !== code && method !== `${code.slice(0, 2)}0`,
        ),
  },
  {
    key: 'intermediatePack',
    what: 'intermediate quantity',
    valuesIn: (text, code) =>
      countsIn(
        text,
        `\\b(?:ICQ|INTERMEDIATE (?:CONTAINER |PACK )?(?:QUANTITY|QTY))\\)?${IS}${COUNT}|\\b(\\d{1,3})\\)? (?:UNITS?|UNIT PACKS?|UNIT CONTAINERS?|PACKS?|EACH|EA)?\\.? ?(?:PER|IN EACH|TO AN|TO EACH|IN AN) INTERMEDIATE`,
        code,
      ),
  },
  {
    key: 'unitPack',
    what: 'quantity per unit pack',
    valuesIn: (text, code) => countsIn(text, `\\b(?:QUP|QUANTITY PER UNIT PACK)\\)?${IS}${COUNT}`, code),
  },
  {
    key: 'specialMarking',
    what: 'special marking code',
    valuesIn(text, code) {
      const own = code.split(' ').filter((one) => one && one !== '00');
      const said = [
        ...groupsIn(text, /\bSPECIAL MARKING(?: CODE)?:? "?(\d\d)\b/gi),
        ...(UNNAMED.test(text) ? [OMIT_IDENTIFICATION] : []),
      ];
      const added = [...new Set(said)].filter((one) => one !== '00' && !own.includes(one));
      return added.length ? [[...own, ...added].join(' ')] : [];
    },
  },
];

const HEDGED = /\b(NOT|NO|IF|UNLESS|MAY|EXCEPT|OR|IN LIEU OF|INSTEAD OF)\b/i;

/** Asks wherever a sentence gives another value than its code. */
export function askAboutProse(draft: AwardDraft, index: number, sentences: SourceLine[]): void {
  const line = draft.terms.lines[index] as Line;
  for (const { key, what, valuesIn } of RESTATEMENTS) {
    const path = `lines.${index}.${key}`;
    const code = line[key];
    const said = distinctBy(
      sentences.flatMap((source) => valuesIn(source.text, code).map((value) => ({ value, source }))),
      ({ value }) => value,
    ).slice(0, 5);
    const [first, other] = said;
    if (!first) continue;
    const shown = (value: string): string => (key === 'preservation' ? value.replace(/^M/, '') : value);
    const isPlain =
      !other && (key === 'specialMarking' || !HEDGED.test(first.source.text.replace(NOT_MEANT, '')));
    draft.ask({
      text: `The award's ${what} is ${code ? shown(code) : 'not coded'}, but page ${first.source.page} says "${first.source.text.replace(/\.$/, '')}". Which holds?`,
      options: [
        ...said.map(({ value, source }) => ({
          label: `${shown(value)}, as the words say`,
          values: { [path]: value },
          source,
        })),
        {
          label: code ? `${shown(code)}, as coded` : 'None',
          values: { [path]: code },
          source: draft.sources[path],
        },
      ],
      // An award's prose outranks its codes.
      suggested: isPlain ? 0 : said.length,
    });
  }
}
