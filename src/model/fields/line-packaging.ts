import { SHIPPING, type Field, type Fields } from './field';

const code = (caption: string, table: Field['table'], length: number, ...headings: string[]): Field => ({
  caption,
  kind: 'code',
  table,
  length,
  headings,
  forms: SHIPPING,
  // A spreadsheet drops the zero of 00 and 01.
  read: (typed) => (length === 2 && /^\d$/.test(typed) ? { value: `0${typed}` } : undefined),
});

/** MIL-STD-2073's codes, beside the method and the quantities. */
export const PACKAGING_CODE_FIELDS = {
  cleaning: code('Cleaning', 'cleaning', 1, 'CLNG/DRY'),
  preservative: code('Preservative', 'preservative', 2, 'PRESV MAT'),
  wrap: code('Wrap', 'wrap', 2, 'WRAP MAT'),
  cushioning: code('Cushioning', 'cushioning', 2, 'CUSH/DUNN MAT'),
  cushionThickness: code('Cushion thickness', 'thickness', 1, 'CUSH/DUNN THKNESS'),
  unitContainer: code('Unit container', 'container', 2, 'UNIT CONT'),
  intermediateContainer: code('Intermediate container', 'container', 2, 'INTRMDTE CONT'),
  procedure: code('Substitutions (OPI)', 'procedure', 1, 'OPI'),
  packCode: {
    ...code('Pack code', 'pack', 3),
    help: 'One character, or three where the Navy gives one for each level.',
  },
  packLevel: {
    ...code('Packing level', undefined, 1, 'Pack Level'),
    choices: { A: 'Level A', B: 'Level B' },
  },
  specialInstruction: {
    caption: 'Special packaging instruction',
    kind: 'code',
    forms: SHIPPING,
    headings: ['SPI', 'SPI No'],
  },
} as const satisfies Fields;

const words = (caption: string): Field => ({ caption, kind: 'lines', forms: SHIPPING });

/** What an award says of a line that no other field holds. A line such as `[Page 7]` gives the page of what follows. */
export const AWARD_WORD_FIELDS = {
  awardCodes: {
    caption: "The award's requirement codes",
    kind: 'code',
    forms: SHIPPING,
    help: 'As RP001 RQ011 C19.',
  },
  awardOnItem: words('The award also says, of the item'),
  awardOnPacking: words('The award also says, of packing'),
  awardOnShipping: words('The award also says, of shipping'),
} as const satisfies Fields;
