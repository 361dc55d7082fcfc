import { hasGlyph } from '../drawing/font';
import type { ContractDocument } from '../model/document/record';
import type { Finding, Severity } from '../model/finding';
import { captionAt, valueReviewer, type Reviewer } from '../model/document/paths';
import { quoted, transliterated } from '../model/values/text';

/** The characters that a format can carry. */
export interface CharacterSet {
  /** As a message names it: "the form's font". */
  name: string;
  /** Printable ASCII that it cannot carry. A space takes its place. */
  reserved: string;
  carries: (character: string) => boolean;
  /** How much a changed character matters in words, and in a number or code. */
  severity: { words: Severity; code: Severity };
}

const isAscii = (character: string): boolean => character >= ' ' && character <= '~';

export const FONT: CharacterSet = {
  name: "the form's font",
  reserved: '',
  carries: hasGlyph,
  severity: { words: 'notice', code: 'notice' },
};

export const LABEL: CharacterSet = {
  name: 'a label',
  reserved: '',
  carries: isAscii,
  severity: { words: 'notice', code: 'warning' },
};

export const wawfFile = (reserved: string): CharacterSet => ({
  name: 'a WAWF file',
  reserved,
  carries: (character) => isAscii(character) && !reserved.includes(character),
  severity: { words: 'warning', code: 'error' },
});

export interface Respelled {
  document: ContractDocument;
  findings: Finding[];
}

/** A value that had characters which a set lacks. */
interface Respelling {
  lacking: string[];
  spelled: string;
  isWords: boolean;
}

function spellerFor({ carries }: CharacterSet): Reviewer<Respelling> {
  const substitute = (character: string): string =>
    character < ' '
      ? ' '
      : [...transliterated(character)].map((part) => (carries(part) ? part : ' ')).join('');

  return valueReviewer((value, { kind }) => {
    if (/^[\w \n.,/-]*$/.test(value)) return undefined;
    const lacking = new Set<string>();
    const spelled = value.normalize('NFC').replace(/[^\n]/gu, (character) => {
      // The backslash in an e-mail entry is syntax, and is never sent.
      if (carries(character) || (kind === 'emails' && character === '\\')) return character;
      lacking.add(character);
      return substitute(character);
    });
    if (!lacking.size) return { value: spelled };
    const isWords = kind === 'text' || kind === 'lines';
    return { value: spelled.trim(), note: { lacking: [...lacking], spelled, isWords } };
  });
}

const spellers = new Map<string, Reviewer<Respelling>>();

/** The document in characters that a format can carry, with a finding for each value that had to change. */
export function respelled(original: ContractDocument, characterSet: CharacterSet): Respelled {
  const { name, reserved, severity } = characterSet;
  const speller = spellers.get(name + reserved) ?? spellerFor(characterSet);
  spellers.set(name + reserved, speller);
  const { document, notes } = speller(original);
  const findings = notes.map(([path, { lacking, spelled, isWords }]): Finding => {
    const level = isWords ? severity.words : severity.code;
    const isSeparator = lacking.some((character) => reserved.includes(character));
    const outcome =
      level === 'error'
        ? `Take it out${isSeparator ? ', or choose other separators in Settings' : ''}.`
        : `It goes as ${quoted(spelled.replaceAll('\n', ' '))}.`;
    return {
      severity: level,
      field: path,
      message: `${captionAt(original, path)} holds ${lacking.slice(0, 8).join(' ')}, which ${name} cannot carry. ${outcome}`,
    };
  });
  return { document, findings };
}
