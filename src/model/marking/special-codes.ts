import { OMIT_IDENTIFICATION } from '../codes/special-marking';
import type { Line } from '../document/record';
import { readSpecialMarking } from '../fields/read-marking';
import { linesOf } from '../values/text';

/** A line's special marking codes. An award's second code is among its words on marking. */
export function specialCodesOf({ specialMarking, markingText }: Line): string[] {
  const own = specialMarking
    ? (readSpecialMarking(specialMarking)?.value.split(' ') ?? [specialMarking])
    : [];
  const others = [...markingText.matchAll(/SPECIAL ?MARKING ?CODE: ?(\w\w)/g)].map(([, code = '']) => code);
  return [...new Set([...own, ...others])];
}

/** Sensitive, controlled or pilferable goods are not named on the outside. */
export const omitsDescription = (line: Line): boolean => specialCodesOf(line).includes(OMIT_IDENTIFICATION);

export const isMedical = ({ markingText }: Pick<Line, 'markingText'>): boolean =>
  /MEDICAL ?MARKING ?STANDARD/i.test(markingText);

/** What to say of a line that has the contract's words on marking. */
export const markingAddition = ({ markingText }: Line, name: string): string =>
  isMedical({ markingText })
    ? `For ${name}, Medical Marking Standard No. 1 replaces MIL-STD-129. Dockmark's labels follow MIL-STD-129, so check them against it.`
    : `The contract adds to the marking of ${name}: ${linesOf(markingText).join(' ')}`;
