import type { Drawing } from '../drawing/page';
import type { ContractDocument } from '../model/document/record';
import { AWARD_WORD_FIELDS, PACKAGING_CODE_FIELDS } from '../model/fields/line-packaging';
import type { Finding } from '../model/finding';
import type { Job } from '../model/job';
import type { Worksheet } from '../model/wawf/worksheet';
import type { CharacterSet } from './character-set';

/** What goes to one printer, on one stock. */
export interface Run {
  /** The stock, as a person and as a file name say it. */
  name: string;
  stockId: string;
  /** The ids of the kinds of label in it. */
  kinds: string[];
  drawing: Drawing;
  format: 'pdf' | 'zpl';
  dpi: number;
}

export type Product =
  | {
      kind: 'drawing';
      drawing: Drawing;
      format: 'pdf' | 'zpl';
      /** For ZPL. */
      dpi?: number;
      stockId?: string;
      /** Of labels: the same pages by stock. Each is a file of its own. */
      runs?: Run[];
      /** The labels that can be reprinted alone. */
      labelNames?: string[];
      /** A copy sheet's rows, for the screen to offer one by one. */
      copySheet?: Worksheet;
    }
  | { kind: 'text'; text: string; extension: string };

export type OutputGroup = 'Forms' | 'Labels' | 'WAWF' | 'Data';

/** One thing that can be produced from a document. */
export interface Output {
  id: string;
  title: string;
  /** A title that says more, for this document. */
  titled?: (document: ContractDocument, job: Job) => string | undefined;
  group: OutputGroup;
  /** It is text whatever the settings, so it can be neither printed nor previewed as pages. */
  isText?: boolean;
  /** It takes an interchange control number. */
  isNumbered?: boolean;
  /** The document as this output sends it, which its checks see too. */
  prepared?: (document: ContractDocument, job: Job) => ContractDocument;
  /** Why this document has no use for the output, if it has none. It can still be asked for by id. */
  unneeded?: (document: ContractDocument, job: Job) => string | undefined;
  /** Why building everything leaves it out for this document, though it is offered. */
  advisedAgainst?: (document: ContractDocument) => string | undefined;
  /** It repeats other outputs, so building everything leaves it out. */
  isCollection?: boolean;
  /** Whether a field goes into it. What is wrong elsewhere in the document does not block it. */
  reads: (path: string, document: ContractDocument) => boolean;
  /** The characters it can carry; any, when absent. */
  characterSet?: (job: Job) => CharacterSet;
  check: (document: ContractDocument, job: Job) => Finding[];
  /** Draws what is likeliest not to fit, once the checks pass. Throws `DoesNotFit`. */
  tryFit?: (document: ContractDocument, job: Job) => void;
  /** Whether there is too much of it to lay out, even for a preview. */
  isVast?: (document: ContractDocument, job: Job) => boolean;
  produce: (document: ContractDocument, job: Job) => Product;
  /** Puts documents in one file. Only those with the same key can share one. */
  batch?: {
    key: (document: ContractDocument, job: Job) => string;
    most: number;
    produce: (shipments: ContractDocument[], job: Job) => Product;
  };
  /** The outputs that it is a ZIP of. Its own product is then only its preview. */
  parts?: (document: ContractDocument, job: Job) => Output[];
  /** The id of an output that must go with this one. */
  companion?: (document: ContractDocument, job: Job) => string | undefined;
}

/** Matches paths by how they start, leaving out row numbers: `lines.items` matches `lines.0.items.3.uii`. */
export function paths(...starts: string[]): (path: string) => boolean {
  const pattern = new RegExp(`^(${starts.join('|').replaceAll('.', '\\.(\\d+\\.)?')})(\\.|$)`);
  return (path) => pattern.test(path);
}

/** What is never printed or sent. */
const PRIVATE = ['reference', 'privateNotes', 'checksum', 'unknown', 'lines.unknown'];

export function allBut(...starts: string[]): (path: string) => boolean {
  const isLeftOut = paths(...PRIVATE, ...starts);
  return (path) => !isLeftOut(path);
}

/** The paths that only the pack sheet reads. */
export const FOR_THE_PACKER = `lines.(${Object.keys({ ...PACKAGING_CODE_FIELDS, ...AWARD_WORD_FIELDS }).join('|')})`;
