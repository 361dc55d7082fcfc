import type { Award, AwardKind } from '../../interchange/award/award';
import { isPdf, looksLikeAward } from '../../interchange/award/detect';
import { readAwardPdf, readAwardText } from '../../interchange/award/file';
import { decodeText } from '../../interchange/decode';
import type { ImportOptions } from '../../interchange/imported';
import { isBinaryWorkbook, markupKind } from '../../interchange/table/workbook/detect';
import type { ContractFile } from '../../model/library/award-record';
import { NO_ORDER_TITLES } from '../../model/library/due-lines';
import { fingerprint } from '../../model/values/fingerprint';

export interface ReadAward {
  award: Award;
  file: ContractFile;
}

const FILE_TITLES: Partial<Record<AwardKind, string>> = { ...NO_ORDER_TITLES, modification: 'Modification' };

export const awardFileOf = ({ kind, number }: Award, bytes: Uint8Array, name: string): ContractFile => ({
  id: `award-${fingerprint(bytes.length, (i) => bytes[i] ?? 0)}`,
  name: isPdf(bytes) ? `${name}.pdf` : `${number || name}.txt`,
  title: FILE_TITLES[kind] ?? 'Award',
  isPdf: isPdf(bytes),
});

/** Nothing for a file that is no award. */
export async function awardIn(bytes: Uint8Array, options: ImportOptions): Promise<ReadAward | undefined> {
  const text = isPdf(bytes) || isBinaryWorkbook(bytes) ? '' : decodeText(bytes).text;
  const isText = !markupKind(text) && looksLikeAward(text);
  if (!isPdf(bytes) && !isText) return undefined;
  const { award } = isText ? readAwardText(text, options) : await readAwardPdf(bytes, options);
  return { award, file: awardFileOf(award, bytes, options.fallbackReference) };
}
