import { pageMark } from '../../../model/library/award-words';
import { bareWords, counted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { Found } from '../search';
import { BOILERPLATE, BOOKKEEPING } from './boilerplate';

/** What one field keeps. The rest is named by its pages, for the clerk to read in the award. */
const MOST_CHARACTERS = 8000;

/** The lines that hold a letter or a digit which is neither among the `placed` texts nor boilerplate. */
export function unplaced(lines: SourceLine[], placed: string[]): SourceLine[] {
  const texts = lines.map(({ text }) => (BOOKKEEPING.test(text) ? '' : bareWords(text)));
  const all = texts.join('');
  const isKnown = new Uint8Array(all.length);
  for (const pattern of BOILERPLATE)
    for (const { 0: text, index } of all.matchAll(pattern)) isKnown.fill(1, index, index + text.length);
  for (const text of new Set(placed.map(bareWords).filter(Boolean)))
    for (let at = all.indexOf(text); at >= 0; at = all.indexOf(text, at + text.length))
      isKnown.fill(1, at, at + text.length);
  let end = 0;
  return lines.filter((_, i) => isKnown.subarray(end, (end += texts[i]?.length ?? 0)).includes(0));
}

/** The lines as a field holds them, each run under its page. */
export function keptText(lines: SourceLine[]): Found | undefined {
  const [source] = lines;
  let size = 0;
  const kept = lines.filter(({ text }) => (size += text.length) <= MOST_CHARACTERS);
  const texts = kept.flatMap(({ page, text }, i) =>
    page === kept[i - 1]?.page ? text : [pageMark(page), text],
  );
  const rest = lines.slice(kept.length);
  if (rest.length)
    texts.push(
      `[${counted(rest.length, 'more line')}, to page ${rest.at(-1)?.page}: read them in the award]`,
    );
  return source && { value: texts.join('\n'), groups: [], source: { page: source.page, text: '' } };
}
