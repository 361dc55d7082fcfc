import { linesOf } from '../values/text';

/** Some of an award's own lines. `page` is blank for words that the clerk typed. */
export interface Passage {
  page: string;
  lines: string[];
}

export const pageMark = (page: number): string => `[Page ${page}]`;

export function passagesIn(text: string): Passage[] {
  const passages: Passage[] = [];
  for (const line of linesOf(text)) {
    const page = /^\[Page (\d+)\]$/.exec(line)?.[1];
    if (page || !passages.length) passages.push({ page: page ?? '', lines: [] });
    if (!page) passages.at(-1)?.lines.push(line);
  }
  return passages.filter(({ lines }) => lines.length);
}
