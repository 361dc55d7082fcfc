import type { Line, ContractDocument } from '../document/record';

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
