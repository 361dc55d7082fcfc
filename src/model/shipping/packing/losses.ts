import type { Pack, ContractDocument } from '../../document/record';
import { counted, listed } from '../../values/text';
import { allPacks } from './containers';

const TYPED = { weight: 'weight', cube: 'cube', dimensions: 'size', tag: 'RFID tag' } as const;

const countOf = (packs: Pack[], key: keyof typeof TYPED): number =>
  allPacks(packs).filter(({ pack }) => pack[key]).length;

/** What was entered for containers that a change of packing did away with, as a sentence. Blank if nothing was. */
export function packingLosses(before: ContractDocument, after: ContractDocument): string {
  const lost = Object.entries(TYPED)
    .map(([name, noun]) => {
      const key = name as keyof typeof TYPED;
      return { noun, count: countOf(before.packs, key) - countOf(after.packs, key) };
    })
    .filter(({ count }) => count > 0);
  return lost.length
    ? `${listed(lost.map(({ count, noun }) => counted(count, noun)))} went with the old containers.`
    : '';
}
