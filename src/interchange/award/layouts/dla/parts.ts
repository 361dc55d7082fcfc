import { joined } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import type { AwardDraft } from '../../draft';
import { findAll, loose, matchOf } from '../../search';
import type { NamedPart } from '../parts';

export const MAKER_AND_PART = loose(/^MFR\.? CAGE: (\w{5}) P\/N: (\S.*)/);
const QUOTED_PART = loose(/^CAGE\/PN: (\w{5})[ /,-]*(.*)/);
const CAGE = '((?=[A-Z]{0,4}\\d)[0-9A-HJ-NP-Z]{5})';
const SOURCE = new RegExp(
  `^(?:(.{2,80}?) )?${CAGE} P/N:? ?(\\S.{0,31})$|^(\\S{0,80}?)${CAGE}P/N:?(\\S{1,32})$`,
);
const PIECE = loose(/^PART PIECE NUMBER: (\S.*)/);
/** A sentence may name a part too. */
const PROSE = /\b(IAW|USE|WITH|SHALL|MUST|IS|ARE|PER|FOR|REPLACE[SD]?)\b|^CAGE\b/;

function sourceParts(lines: SourceLine[]): NamedPart[] {
  const whole = lines.map(({ page, text, y }, i) => ({
    page,
    y,
    text: /P\/N:?$/.test(text) ? `${text} ${lines[i + 1]?.text ?? ''}` : text,
  }));
  return findAll(whole, SOURCE).map(({ groups, source }) => {
    const [maker = '', cage = '', number = ''] = groups[1] ? groups : groups.slice(3);
    return { maker, cage, number, source, isDoubtful: PROSE.test(maker) || PROSE.test(number) };
  });
}

/** A reference drawing's number may be another part's. */
function pieceNumbers(lines: SourceLine[]): NamedPart[] {
  let isDoubtful = false;
  return lines.flatMap((source) => {
    if (source.text.startsWith('IAW')) isDoubtful = !/^IAW ?BASIC/.test(source.text);
    const number = matchOf(source, PIECE)?.value;
    return number ? { number, cage: '', maker: '', source, isDoubtful } : [];
  });
}

/** The parts that an item's description names: one maker's, or else its sources' and its drawing's. */
export function describedParts(lines: SourceLine[]): NamedPart[] {
  const named = findAll(lines, MAKER_AND_PART).map(({ groups: [cage = '', number = ''], source }) => ({
    cage,
    number,
    maker: '',
    source,
  }));
  if (named.length) return named;
  const sources = sourceParts(lines);
  const all = [
    ...sources,
    ...pieceNumbers(lines).filter((piece) => !sources.some(({ number }) => number === piece.number)),
  ];
  return all.some(({ isDoubtful }) => !isDoubtful) ? all.filter(({ isDoubtful }) => !isDoubtful) : all;
}

/** Below its row, a manual award may give the part that was quoted: the CAGE, then the number and the item's name. */
export function quotedParts(draft: AwardDraft, at: string, terms: SourceLine[], noun: string): NamedPart[] {
  return terms.flatMap((source, i) => {
    const [cage, own] = matchOf(source, QUOTED_PART)?.groups ?? [];
    if (!cage) return [];
    const text = own || (terms[i + 1]?.text ?? '');
    const nameAt = noun ? text.indexOf(` ${noun.slice(0, 4)}`) : -1;
    const number = nameAt > 0 ? text.slice(0, nameAt) : text;
    if (/\d/.test(number) && !number.includes(':'))
      return {
        cage,
        number,
        maker: '',
        source: { ...source, text: joined([source.text, !own && text]) },
      };
    draft.warn(
      `${at}.partNumber`,
      `Page ${source.page} names maker ${cage}, but its part number could not be read. Check it against the award.`,
    );
    return [];
  });
}
