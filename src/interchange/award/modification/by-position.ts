import { tidied } from '../pages';
import { phrasesOf, textLinesOf, type Run } from '../runs';
import { CAPTIONS, type Blocks } from './blocks';

/** In points: a value may start this far left of its caption, and a caption's row is this uneven. */
const OUTDENT = 8;
const UNEVEN = 4;

/** Each block reaches to the captions beside and below it, since every agency draws the form to its own measure. */
export function blocksByPosition(runs: Run[]): Blocks {
  const phrases = phrasesOf(runs);
  const captionOf = (block: keyof typeof CAPTIONS): Run | undefined =>
    phrases.find(({ text }) => tidied(text).search(CAPTIONS[block]) === 0);

  const inside = (own?: Run, below?: Run, right?: number): string[] | undefined => {
    if (!own || !below || !right) return undefined;
    const within = phrases.filter(
      ({ x, y }) => x >= own.x - OUTDENT && x < right - OUTDENT && y > own.y - UNEVEN && y < below.y - UNEVEN,
    );
    return textLinesOf(within).map(tidied);
  };
  return {
    number: inside(captionOf('2'), captionOf('6'), captionOf('3')?.x),
    date: inside(captionOf('3'), captionOf('6'), captionOf('4')?.x),
    contract: inside(captionOf('10A'), captionOf('10B'), Infinity),
  };
}
