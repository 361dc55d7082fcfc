import { bareWords } from '../../../../model/values/text';
import type { SourceLine } from '../../award';
import { BOILERPLATE, BOOKKEEPING } from './boilerplate';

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
