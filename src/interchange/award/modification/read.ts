import { error } from '../../../model/finding';
import { takesOrders } from '../../../model/identifiers/contract';
import { joined } from '../../../model/values/text';
import type { Award } from '../award';
import { AwardDraft } from '../draft';
import { onFirstPage } from '../first-page/blocks';
import { JOINING_HYPHEN, isOrder, isSolicitation, numbersIn, readSureNumbers } from '../numbers';
import { plainLine, runsOf, tidied, type AwardText } from '../pages';
import { phrasesOf, textLinesOf, type Run } from '../runs';
import { PIID, find } from '../search';
import { CAPTIONS, type Blocks } from './blocks';
import { soleDate } from './dates';
import { descriptionOf } from './description';
import { blocksFromText } from './from-text';

/** In points: a value may start this far left of its caption, and a caption's row is this uneven. */
const OUTDENT = 8;
const UNEVEN = 4;

/** Each block reaches to the captions beside and below it, since every agency draws the form to its own measure. */
function blocksByPosition(runs: Run[]): Blocks {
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

/** An older order has four characters, after its contract's number or under it. */
const SHORT_ORDER = new RegExp(`(?:^|${PIID}[-/ ]{1,3})((?=[A-Z]{0,3}\\d)[A-Z0-9]{4})$`);

/** Whether block 10A gave a number. */
function readBlock10A(draft: AwardDraft, block: string[]): boolean {
  const lines = block.map((line) => line.replace(JOINING_HYPHEN, ' '));
  const numbers = numbersIn(lines).filter((number) => !isSolicitation(number));
  const contracts = numbers.filter((number) => !isOrder(number));
  const orders = numbers.filter(isOrder);
  if (!numbers.length || contracts.length > 1 || orders.length > 1) return false;
  const short = find(onFirstPage(lines), SHORT_ORDER);
  // Four digits beside any other kind of contract are something else.
  const isBasic = takesOrders(contracts[0]?.value ?? '');
  draft.put('contract', contracts[0]);
  draft.put('order', orders[0] ?? (isBasic ? short : undefined));
  draft.number = draft.terms.order.length > 4 ? draft.terms.order : draft.terms.contract;
  return true;
}

const numberIn = (block: string[]): string =>
  block
    .map((line) => line.replace(CAPTIONS['2'], '').trim())
    .find((line) => /^(?=.*\d)[A-Z0-9]{1,8}$/.test(line)) ?? '';

/** An SF 30. */
export function readModification(text: AwardText, today: string): Award {
  const first = text.first.map((line) => line.text);
  const runs = runsOf(text.first);
  const draft = new AwardDraft('modification', today);
  const placed = runs ? blocksByPosition(runs) : {};
  const written = blocksFromText(first.map(tidied).filter(Boolean));
  if (!readBlock10A(draft, placed.contract ?? written.contract ?? [])) readSureNumbers(draft, first);

  const solicitation = draft.number ? undefined : numbersIn(first).find(isSolicitation);
  draft.number ||= solicitation?.value ?? '';
  const which = solicitation
    ? `an amendment (SF 30) of solicitation ${draft.number}, not an award`
    : joined(['a modification (SF 30)', draft.number && `of ${draft.number}`]);
  draft.findings.push(
    error(
      '',
      `This is ${which}. It gives its changes in prose, so none was applied. Read it, and change the order by hand.`,
    ),
  );
  const number = numberIn(placed.number ?? written.number ?? []);
  const filled = text.lines
    .map((line) => ({ text: plainLine(line.text), page: line.page }))
    .filter((line) => line.text);
  const modification = {
    number,
    date: soleDate(placed.date ?? written.date ?? [], today),
    text: descriptionOf(filled, number),
  };
  return { ...draft.finished(), modification };
}
