import type { SourceLine } from './award';

export interface Found {
  /** The pattern's first group. */
  value: string;
  groups: string[];
  source: SourceLine;
  /** All that the pattern matched, caption and value. It counts as read once the value is placed. */
  matched?: string;
}

/** A pattern in which every space may be missing, since some programs drop them from a PDF's text. */
export const loose = ({ source, flags }: RegExp): RegExp =>
  new RegExp(source.replace(/ (?![?*+\]])/g, ' ?'), flags);

export function matchOf(source: SourceLine, pattern: RegExp): Found | undefined {
  const [matched, ...found] = pattern.exec(source.text) ?? [];
  const groups = found.map((group) => group?.trim() ?? '');
  return matched === undefined ? undefined : { value: groups[0] ?? '', groups, source, matched };
}

export const findAll = (lines: SourceLine[], pattern: RegExp): Found[] =>
  lines.flatMap((line) => matchOf(line, pattern) ?? []);

export function find(lines: SourceLine[], pattern: RegExp): Found | undefined {
  const line = lines.find(({ text }) => pattern.test(text));
  return line && matchOf(line, pattern);
}

/** For a phrase that may run on over one more line, or two. */
export function findAcross(lines: SourceLine[], pattern: RegExp): Found | undefined {
  const runningOn = (count: number): SourceLine[] =>
    lines.map(({ page, y }, i) => ({
      page,
      y,
      text: lines
        .slice(i, i + count)
        .map(({ text }) => text)
        .join(' '),
    }));
  return find(lines, pattern) ?? find(runningOn(2), pattern) ?? find(runningOn(3), pattern);
}

export const distinctBy = <T>(list: T[], keyOf: (entry: T) => string): T[] => {
  const seen = new Set<string>();
  return list.filter((entry) => seen.size < seen.add(keyOf(entry)).size);
};

/** A contract, order or solicitation number, with or without its hyphens. */
export const PIID = '[A-Z0-9]{6}-?\\d\\d-?[A-Z]-?[A-Z0-9]{4}';
export const DATE = '\\d{4} ?[A-Z]{3} ?\\d\\d';
