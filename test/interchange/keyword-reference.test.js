import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TARGETS } from '../../src/interchange/assemble/targets';
import { COLUMN_TARGETS, headingOf, targetOfHeading } from '../../src/interchange/table/headings';

const PAGE = 'docs/keywords.md';
const SECTIONS = {
  document: 'The document',
  party: 'Addresses',
  line: 'Each line',
  item: 'Each item',
  sequence: 'M12 only',
};
const KINDS = {
  flag: 'Flag',
  date: 'Date',
  month: 'MM/YY',
  number: 'Number',
  money: 'Amount',
  lines: 'Text; may repeat',
};

function row(target) {
  const {
    keywords = [],
    caption,
    kind,
    length,
    choices,
    help,
    headings = [],
    looseHeadings = [],
    scope,
  } = target;
  const value =
    kind === 'choice'
      ? Object.keys(choices).join(', ')
      : [KINDS[kind], length && `up to ${length}`].filter(Boolean).join(', ');
  const columns =
    scope === 'sequence'
      ? []
      : [
          headingOf(target),
          ...headings.filter((heading) => !heading.endsWith(' Address')),
          ...looseHeadings,
        ].filter((heading) => !keywords.includes(heading));
  const cells = [
    keywords.map((keyword) => `\`${keyword}\``).join(', '),
    caption,
    value,
    help ?? '',
    [...new Set(columns)].join(', '),
  ];
  return `| ${cells.map((cell) => cell.replace(/[\\|$]/g, '\\$&')).join(' | ')} |`;
}

function reference() {
  const sections = Object.entries(SECTIONS).map(([scope, title]) => {
    const targets = TARGETS.filter((target) => target.scope === scope && !(scope === 'party' && target.kind));
    return [
      `## ${title}`,
      '',
      '| Keywords | Field | Value | Notes | Other column headings |',
      '| --- | --- | --- | --- | --- |',
      ...targets.map(row),
    ].join('\n');
  });
  const introduction = [
    '# Keywords and column headings',
    'To have Dockmark read a column or an M12 line, give it one of these names. Case, spaces and hyphens do not matter. An export writes the first keyword. A keyword is also a column heading, except in the last section. An address may be split over columns named for the party and the part, such as "Ship To DoDAAC" and "Ship To ZIP".',
  ];
  return `${[...introduction, ...sections].join('\n\n')}\n`;
}

test('the keyword reference is current (npm run docs writes it)', () => {
  if (import.meta.env.MODE === 'docs') writeFileSync(PAGE, reference());
  expect(readFileSync(PAGE, 'utf8')).toBe(reference());
});

test('each column that an export writes is read back as itself', () => {
  expect(
    COLUMN_TARGETS.filter((target) => targetOfHeading(headingOf(target)) !== target.id).map(({ id }) => id),
  ).toEqual([]);
});
