import type { PackLevel } from '../../model/codes/transport';
import { newRow, type Content, type Pack } from '../../model/document/record';
import { notice } from '../../model/finding';
import { allPacks, unitContents } from '../../model/shipping/packing/containers';
import { decimal, sum } from '../../model/values/decimal';
import { linesOf } from '../../model/values/text';
import type { Apply, Draft, Place, Statement } from './draft';
import { keepUnknown } from './unknown';

const HOLDERS: Partial<Record<PackLevel, string[]>> = { exterior: ['pallet'], unit: ['pallet', 'exterior'] };

/** RFPALLET, RFCASE and RFUNIT open a pack inside the open one of a higher level. */
export const applyPack =
  (level: PackLevel): Apply =>
  (draft, statement) => {
    draft.openPacks = draft.openPacks.filter(({ row }) => HOLDERS[level]?.includes(row.level));
    if (statement.value.toUpperCase() === 'CLOSE') return;
    const pack = draft.append(
      draft.openPacks.at(-1) ?? draft.header,
      'packs',
      newRow('packs', { level }),
      statement,
    );
    draft.put(pack, 'tag', statement);
    draft.openPacks.push(pack);
  };

function openPack(draft: Draft, statement: Statement, level?: PackLevel): Place<Pack> | undefined {
  const pack = draft.openPacks.findLast(({ row }) => !level || row.level === level);
  if (!pack)
    keepUnknown(
      draft,
      statement,
      `${statement.keyword} must follow ${level === 'pallet' ? 'an RFPALLET' : 'an RFCASE'}.`,
    );
  return pack;
}

export const applyPackSize =
  (level: PackLevel, key: 'weight' | 'cube'): Apply =>
  (draft, statement) => {
    const pack = openPack(draft, statement, level);
    if (pack) draft.put(pack, key, statement);
  };

function lastContent({ row, path }: Place<Pack>): Place<Content> | undefined {
  const content = row.contents.at(-1);
  return content && { row: content, path: `${path}.contents.${row.contents.length - 1}` };
}

/** A case's RFQTY counts all that is in it, and a document keeps apart what lies in the case's tagged units. */
export function settleTaggedUnits(draft: Draft): void {
  for (const { pack, path } of allPacks(draft.document.packs)) {
    pack.contents = pack.contents.flatMap((content) => {
      const same = unitContents(pack, content.clin);
      const loose = decimal(content.quantity)?.minus(sum(same.map(({ quantity }) => decimal(quantity))));
      if (!same.length || !loose || loose.lt(0)) return content;
      const message = `RFQTY ${content.quantity} of line ${content.clin} was taken to include the tagged units in that container.`;
      draft.findings.push({ ...notice(path, message), line: draft.sources.get(path) });
      const tagged = new Set(same.flatMap(({ ids }) => linesOf(ids)));
      const ids = linesOf(content.ids).filter((id) => !tagged.has(id));
      return loose.eq(0) && !ids.length ? [] : { ...content, quantity: loose.toFixed(), ids: ids.join('\n') };
    });
  }
}

/** RFCLIN starts an entry of the open pack; RFQTY and RFUID add to it. */
export const applyContent =
  (key: keyof Content): Apply =>
  (draft, statement) => {
    const pack = openPack(draft, statement);
    if (!pack) return;
    const last = lastContent(pack);
    const continues = last && (key !== 'clin' || !last.row.clin);
    const content = continues ? last : draft.append(pack, 'contents', newRow('contents'), statement);
    draft.put(content, key, statement, statement.value.toUpperCase());
  };
