import type { ContractDocument } from '../../model/document/record';
import { NOT_SEPARATELY_PRICED } from '../../model/fields/read-figures';
import { tallyPacking } from '../../model/shipping/packing/tally';
import { isReparable } from '../../model/wawf/sent-values';
import { FOR_THE_PACKER, allBut } from '../output';

const isSentByCode = allBut(
  'parties.(?!markFor)\\w+.(name|street|city|state|postal|country)',
  'signe\\w+',
  'lines.(packDate|preservation|weight|cube|unitPack|labelNote|markingText|packaging\\w+)',
  FOR_THE_PACKER,
);

/** Parties go by code alone unless the document says otherwise, and marking data is not sent. */
export const readsSent = (path: string, { sendAddresses }: ContractDocument): boolean =>
  isSentByCode(path) || (sendAddresses === 'Y' && path.startsWith('parties'));

export const asDraft = (document: ContractDocument, isDraft: boolean): ContractDocument =>
  isDraft ? { ...document, draft: 'Y' } : document;

/**
 * A document as WAWF has it. A line that is not separately priced costs zero (857 guide, SLN06 and SLN07),
 * and an item that is packed twice is one item in several boxes, as M12 has it.
 */
export function inWawfTerms(document: ContractDocument): ContractDocument {
  const split = new Set(
    document.packs.length
      ? tallyPacking(document).flatMap(({ line, packedTwice }) => (packedTwice.length ? line : []))
      : [],
  );
  const lines = document.lines.map((line) => {
    const priced = line.unitPrice === NOT_SEPARATELY_PRICED ? { ...line, unitPrice: '0.00' } : line;
    return split.has(line) ? { ...priced, multiBox: 'Y' } : priced;
  });
  return lines.some((line, i) => line !== document.lines[i]) ? { ...document, lines } : document;
}

export const notForReparables = (document: ContractDocument): string | undefined =>
  isReparable(document) ? 'Repaired items go by the reparables combo.' : undefined;
