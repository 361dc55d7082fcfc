import type { Award, AwardKind } from '../../interchange/award/award';
import { isPdf } from '../../interchange/award/detect';
import { readAwardPdf, readAwardText } from '../../interchange/award/file';
import { looksLikeAward } from '../../interchange/award/layouts/known';
import { decodeText } from '../../interchange/decode';
import type { ImportOptions } from '../../interchange/imported';
import { isBinaryWorkbook, markupKind } from '../../interchange/table/workbook/detect';
import type { ContractFile } from '../../model/library/award-record';
import { NO_ORDER_TITLES } from '../../model/library/due-lines';
import { fingerprint } from '../../model/values/fingerprint';
import { joined } from '../../model/values/text';

export interface ReadAward {
  award: Award;
  file: ContractFile;
}

const FILE_TITLES: Partial<Record<AwardKind, string>> = { ...NO_ORDER_TITLES, modification: 'Modification' };

const idOf = (bytes: Uint8Array): string => `award-${fingerprint(bytes.length, (i) => bytes[i] ?? 0)}`;

/** Awards that were joined share their file. A modification is known by its file, so each has its own. */
export function withFilesOf(awards: Award[], bytes: Uint8Array, name: string): ReadAward[] {
  const id = idOf(bytes);
  return awards.map((award, i) => {
    const { kind, number, inner } = award;
    const file = {
      id: joined([inner ? idOf(inner) : id, i > 0 && kind === 'modification' && String(i)], '-'),
      name: isPdf(bytes) ? `${(inner && number) || name}.pdf` : `${number || name}.txt`,
      title: FILE_TITLES[kind] ?? 'Award',
      isPdf: isPdf(bytes),
    };
    return { award, file };
  });
}

/** None for a file that is no award. */
export async function awardsIn(bytes: Uint8Array, options: ImportOptions): Promise<ReadAward[]> {
  const text = isPdf(bytes) || isBinaryWorkbook(bytes) ? '' : decodeText(bytes).text;
  const isText = !markupKind(text) && looksLikeAward(text);
  if (!isPdf(bytes) && !isText) return [];
  const { awards } = isText ? readAwardText(text, options) : await readAwardPdf(bytes, options);
  return withFilesOf(awards, bytes, options.fallbackReference);
}
