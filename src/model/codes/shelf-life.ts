const TYPE_I = {
  A: 1,
  B: 2,
  C: 3,
  D: 4,
  E: 5,
  F: 6,
  G: 9,
  H: 12,
  J: 15,
  K: 18,
  L: 21,
  M: 24,
  N: 27,
  P: 30,
  Q: 36,
  R: 48,
  S: 60,
};
const TYPE_II = { 1: 3, 2: 6, 3: 9, 4: 12, 5: 18, 6: 24, 7: 36, 8: 48, 9: 60 };

/** Months by shelf-life code: 41 CFR 101-27.205, with W and Y as DLA's solicitations use them. */
export const SHELF_MONTHS: Record<string, number> = { ...TYPE_I, W: 120, Y: 180, ...TYPE_II };

/** The code of an item that does not deteriorate. */
export const NO_SHELF_LIFE = '0';

/** A letter code is Type I, whose shelf life cannot be extended. 1 to 9 and X are Type II, which can be. */
export const shelfTypeOfCode = (code: string): string =>
  /^[1-9X]$/.test(code) ? 'II' : /^[A-Z]$/.test(code) ? 'I' : '';

/** What a shelf life runs from, by the word on the label. */
export const SHELF_EVENTS = {
  MFD: 'Manufacture',
  CURED: 'Cure (rubber)',
  ASSEMBLED: 'Assembly',
  PACKED: 'Packing (food)',
} as const;
