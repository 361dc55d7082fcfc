import { safeName } from '../values/file-name';
import type { Line, ContractDocument } from '../document/record';

/** PBP/CIF guide, 1.40. The 857 guide adds XML. */
export const ATTACHMENT_TYPES = 'BMP DOC HTM HTML JPG MSG PDF PPT RTF TIF TXT XLS'.split(' ');
export const MAX_ATTACHMENT_BYTES = 5 * 2 ** 20;

export const extensionOf = (name: string): string => /\.(\w+)$/.exec(name)?.[1]?.toUpperCase() ?? '';

const SHORT_EXTENSIONS: Record<string, string> = { JPEG: 'JPG', TIFF: 'TIF' };

/** The name itself, or with the first number that no name in `taken` has, in any case. */
export function unusedName(wanted: string, taken: string[]): string {
  const used = new Set(taken.map((name) => name.toLowerCase()));
  const [, stem = '', ending = ''] = /^(.*?)(\.\w+)?$/s.exec(wanted) ?? [];
  let name = wanted;
  for (let number = 2; used.has(name.toLowerCase()); number++)
    name = `${stem.slice(0, 36)}_${number}${ending}`;
  return name;
}

/** A name that WAWF takes: letters, digits and underscores, within the 857's 45 characters, or 22 for a CDRL. `prefix` keeps it apart from other documents' files. */
export function attachmentName(prefix: string, fileName: string, taken: string[], isCdrl = false): string {
  const extension = (SHORT_EXTENSIONS[extensionOf(fileName)] ?? extensionOf(fileName)).toLowerCase();
  const stem = safeName(`${prefix.slice(isCdrl ? -8 : -18)} ${fileName.replace(/\.\w+$/, '')}`)
    .replace(/[^A-Za-z0-9]+/g, '_')
    .slice(0, isCdrl ? 14 : 36);
  return unusedName(`${stem}.${extension}`, taken);
}

export const isCdrl = (line: Line): boolean => line.isCdrl === 'Y';

export const systemIdsOf = (line: Line): string[] => [line.systemId, line.secondSystemId].filter(Boolean);

/** The files that name a line. WAWF takes one (Receiving Report guide, 2.17). */
export const cdrlFilesOf = (
  line: Line,
  { attachments }: ContractDocument,
): ContractDocument['attachments'] =>
  isCdrl(line) ? attachments.filter(({ cdrlLine }) => cdrlLine && cdrlLine === line.clin) : [];

/** The attachments of the document as a whole. */
export const documentAttachments = ({
  attachments,
  lines,
}: ContractDocument): ContractDocument['attachments'] =>
  attachments.filter(
    ({ cdrlLine }) => !cdrlLine || !lines.some((line) => isCdrl(line) && line.clin === cdrlLine),
  );
