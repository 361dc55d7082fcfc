import type { Party, ContractDocument } from '../model/document/record';
import type { Finding } from '../model/finding';
import type { Settings } from '../model/settings';

export interface ImportOptions {
  today: string;
  referenceMethod: Settings['referenceMethod'];
  /** The reference of last resort, usually the file's name. */
  fallbackReference: string;
  /** Numbers the shipments that an award gives. */
  shipmentPrefix?: string;
  /** Known addresses by code, for RESOLVE. */
  addresses?: Record<string, Party>;
  /** Column mappings that the user has made, by the signature of their headings. */
  mappings?: Record<string, string[]>;
  onProgress?: (fraction: number) => void;
}

export interface ImportedDocument {
  document: ContractDocument;
  /** What reading had to say. What is wrong with the document itself comes from the rules. */
  findings: Finding[];
  /** The source line of each path. */
  sources: Map<string, number>;
  /** The file states the reference. One that Dockmark made up identifies nothing. */
  isReferenceGiven?: boolean;
  /** The output that the file already is, and whose checks are therefore part of its import. */
  meantFor?: string;
}

/** The source line of a path, or else of the row that holds it. */
export function sourceLine(sources: Map<string, number>, path: string): number | undefined {
  const parent = path.slice(0, Math.max(0, path.lastIndexOf('.')));
  return sources.get(path) ?? (parent ? sourceLine(sources, parent) : undefined);
}
