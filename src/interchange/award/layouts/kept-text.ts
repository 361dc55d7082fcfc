import { pageMark } from '../../../model/document/award-words';
import { counted } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { Found } from '../search';

/** What one field keeps. The rest is named by its pages, for the clerk to read in the award. */
const MOST_CHARACTERS = 8000;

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
