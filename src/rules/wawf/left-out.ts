import type { Line } from '../../model/document/record';
import { captionAt, valueAt, fieldAt } from '../../model/document/paths';
import { memoized } from '../../model/values/memo';
import { SHIPMENTS, comboGuide, reportGuide, type Edit, type Fault, type Submission } from './edit';
import { EXPECTED, MISSED, type Gap } from './gaps';

function isGiven(value: unknown, path: string): boolean {
  if (Array.isArray(value)) return value.length > 0;
  return !!value && (value !== 'N' || fieldAt(path)?.kind !== 'flag');
}

const givenKeys = memoized((line: Line) =>
  Object.entries(line).flatMap(([key, value]) => (isGiven(value, `lines.0.${key}`) ? key : [])),
);

/** By key, the indexes of the lines that give it a value. */
const linesWith = memoized((lines: Line[]) => {
  const indexes = new Map<string, number[]>();
  lines.forEach((line, i) => {
    for (const key of givenKeys(line)) if (!indexes.get(key)?.push(i)) indexes.set(key, [i]);
  });
  return indexes;
});

/** One finding for each path: on lines, the first that has the value stands for the rest. */
function faultsOf(gaps: Gap[], submission: Submission, named = new Set<string>()): Fault[] {
  const { document } = submission;
  const placesOf = (path: string, { holds }: Gap): string[] => {
    const [list, key] = path.split('.') as ['lines', keyof Line];
    if (list !== 'lines') return isGiven(valueAt(document, path), path) && holds(submission) ? [path] : [];
    return (linesWith(document.lines).get(key) ?? []).flatMap((i) =>
      holds(submission, document.lines[i]) ? `lines.${i}.${key}` : [],
    );
  };
  return gaps.flatMap((gap) =>
    gap.paths.map((path): Fault => {
      const [first, ...others] = placesOf(path, gap);
      const more = others.length ? `, like that of ${others.length} more,` : '';
      if (!first || named.has(first)) return false;
      named.add(first);
      return [first, `${captionAt(document, first)}${more} is not sent: ${gap.reason}.`];
    }),
  );
}

const trackingFaults = ({ document, route }: Submission): Fault[] =>
  document.tracking.map(
    ({ type, description }, i) =>
      route === 'x12' &&
      type !== 'XY' &&
      description && [
        `tracking.${i}.description`,
        'What a tracking number is goes only with the kind "Other", so it is not sent.',
      ],
  );

export const LEFT_OUT_EDITS: Edit[] = [
  {
    id: 'no-place',
    source: comboGuide('1'),
    kinds: SHIPMENTS,
    severity: 'warning',
    check: (submission) => [...faultsOf(MISSED, submission), ...trackingFaults(submission)],
  },
  {
    id: 'paper-only',
    source: reportGuide('2'),
    kinds: SHIPMENTS,
    severity: 'notice',
    check: (submission) => {
      const warned = new Set<string>();
      faultsOf(MISSED, submission, warned);
      return faultsOf(EXPECTED, submission, warned);
    },
  },
];
