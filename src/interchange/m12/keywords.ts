import { closest, distance } from 'fastest-levenshtein';
import { squashed } from '../../model/values/text';
import { TARGETS, type Target } from '../assemble/targets';

const BY_KEYWORD = new Map<string, Target[]>();
const SPELLING = new Map<string, string>();
for (const target of TARGETS) {
  for (const keyword of target.keywords ?? []) {
    BY_KEYWORD.set(squashed(keyword), [...(BY_KEYWORD.get(squashed(keyword)) ?? []), target]);
    SPELLING.set(squashed(keyword), keyword);
  }
}
const KEYS = [...SPELLING.keys()];

const LOOKS_LIKE_KEYWORD = /^[\w\s\u2010-\u2015./#-]{1,40}$/;

/** What a keyword sets. A few belong to the line inside one, and to the document before the first. */
export function targetOf(keyword: string, insideLine: boolean): Target | undefined {
  const targets = LOOKS_LIKE_KEYWORD.test(keyword) ? BY_KEYWORD.get(squashed(keyword)) : undefined;
  return insideLine ? targets?.at(-1) : targets?.[0];
}

export function nearestKeyword(keyword: string): { keyword: string; isClose: boolean } {
  const typed = squashed(keyword.slice(0, 40));
  const key = closest(typed, KEYS);
  return {
    keyword: SPELLING.get(key) ?? key,
    isClose: distance(typed, key) <= Math.min(2, Math.floor(typed.length / 5)),
  };
}
