import type { ContractDocument } from '../document/record';

/** A stored file, or a document to draw as its form. With neither, it is missing. */
export interface ArchiveItem {
  caption: string;
  name?: string;
  bytes?: Uint8Array;
  document?: ContractDocument;
}

export interface ArchiveSection {
  title: string;
  items: ArchiveItem[];
  history: string[];
}

export interface OrderArchive {
  title: string;
  madeOn: string;
  sections: ArchiveSection[];
}
