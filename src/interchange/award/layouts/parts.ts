import { notice } from '../../../model/finding';
import { joined, listed } from '../../../model/values/text';
import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { distinctBy } from '../search';

export interface NamedPart {
  number: string;
  cage: string;
  maker: string;
  source: SourceLine;
  /** The text only mentions this part, so the clerk is asked before it is used. */
  isDoubtful?: boolean;
}

/** Sets the line's part. If the award names several, it asks: nothing in an award says which was quoted. */
export function readPart(draft: AwardDraft, at: string, all: NamedPart[], item: string): void {
  const parts = distinctBy(all, ({ number, cage }) => `${number} ${cage}`);
  const [first, second] = parts;
  // A line that only mentions a part may say other things too, so it does not count as read.
  draft.placed.push(...all.flatMap(({ source, isDoubtful }) => (isDoubtful ? [] : source.text)));
  if (!first) return;
  if (first.isDoubtful || parts.some(({ number }) => number !== first.number))
    return draft.ask({
      text: first.isDoubtful
        ? `The award only mentions a part for ${item}. Is it the one you supply?`
        : `The award names several parts for ${item}. Which one do you supply?`,
      options: parts.map(({ number, cage, maker, source }) => ({
        label: joined([number, cage && `of ${joined([maker, maker ? `(${cage})` : cage])}`]),
        values: { [`${at}.partNumber`]: number, [`${at}.manufacturer`]: cage },
        source,
      })),
    });
  const found = { value: first.number, groups: [], source: first.source };
  draft.put(`${at}.partNumber`, found);
  if (!second) return draft.put(`${at}.manufacturer`, found, first.cage);
  const makers = listed(parts.slice(0, 6).map(({ cage }) => cage));
  draft.findings.push(
    notice(
      `${at}.manufacturer`,
      `Part ${first.number} has several makers (${makers}), so the maker's CAGE is left blank.`,
    ),
  );
}
