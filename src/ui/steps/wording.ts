import { counted, listed } from '../../model/values/text';
import type { PartStanding } from '../../outputs/steps/print';

/** A title within a sentence. An abbreviation keeps its capitals. */
export const inSentence = (title: string): string =>
  title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase());

/** What one print job holds, in a button's few words. */
export function jobName(parts: PartStanding[]): string {
  const labels = parts.reduce((count, part) => count + (part.isLabels ? part.dueCount : 0), 0);
  if (labels) return counted(labels, parts[0]?.id === 'iuid-marks' ? 'item mark' : 'label');
  const title = inSentence(parts[0]?.title ?? '');
  if (parts.length === 1) return `the ${title}`;
  return parts.every(({ id }) => id === 'packing-list') ? counted(parts.length, title) : 'the papers';
}

/** `2 unit labels`, `1 exterior label (Box 2, line 0001)`, `the packing list`. */
function dueName({ title, isLabels, dueCount, dueNames }: PartStanding): string {
  if (!isLabels) return `the ${inSentence(title)}`;
  const which = dueNames.length ? ` (${dueNames.join('; ')})` : '';
  return counted(dueCount, inSentence(title).replace(/s$/, '')) + which;
}

export const changedSentence = (parts: PartStanding[]): string =>
  `It has changed since it was printed. Reprint ${listed(parts.map(dueName))}.`;

export const leftOutSentence = (parts: PartStanding[]): string =>
  `Left out: ${listed(parts.map(({ title }) => inSentence(title)))}. ${parts[0]?.blocker?.message}`;

/** `3 unit labels`, `the serial lists`. */
export const printedName = (part: PartStanding): string =>
  dueName({ ...part, dueCount: part.count, dueNames: [] });
