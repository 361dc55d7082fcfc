import type { ContractDocument } from './document/record';
import { KIND_IDS, rollKey } from './marking/printers';
import { printerOf, withPrinter, zebraOf, type LabelSource, type Settings } from './settings';
import type { Moment } from './values/dates';
import type { Purpose } from './wawf/purpose';

export const COPIES = {
  report: 'Receiving report',
  'packing-list': 'Packing list',
  signed: 'Signed in WAWF',
  invoice: 'Original invoice',
  'invoice-copy': 'Invoice copy',
  payment: 'Payment copy',
  corrected: 'Corrected copy',
} as const;
export type Copy = keyof typeof COPIES;

/** In place of an output's id: whichever output the shop's route has for the document. */
export const ROUTE_OUTPUT = 'wawf';

/** Choices for one print or export, which neither the document nor the settings keep. */
export interface JobOptions {
  /** What a DD 250 is printed as. */
  copy: Copy;
  /** What a WAWF file asks of WAWF. */
  purpose: Purpose;
  /** A packet without its WAWF file. */
  isPaperwork?: boolean;
  /** DD 1348-1A forms to a page. */
  perPage: 1 | 2;
  /** How many copies of each label to print. */
  copies: number;
  /** The first free position on a sheet of labels, from 1. */
  firstPosition: number;
  /** Reprints one label, by its place in the job. */
  onlyLabel?: number;
  /** The ids of the kinds that the label set leaves out. */
  skippedKinds: string[];
  /** Leaves a DLA order's shipping labels to VSM even when the settings name no source. The app sets this. */
  followsShop?: boolean;
  /** What the order says of who makes the shipping labels. */
  labelSource?: LabelSource;
  /** Labels and shipping papers show today for a pack date or a ship date that is blank. Printing them then stores it. */
  datesAtPrint?: boolean;
  /** A PDF opens the print dialog itself. */
  printsOnOpen?: boolean;
  /** By part, what was printed before. A step leaves out what has not changed. */
  printed?: Record<string, string>;
}

export const DEFAULT_OPTIONS: JobOptions = {
  copy: 'report',
  purpose: 'original',
  perPage: 2,
  copies: 1,
  firstPosition: 1,
  skippedKinds: [],
};

/** All that an output needs beside the document. */
export interface Job extends Moment {
  settings: Settings;
  options: JobOptions;
  /** For an X12 interchange. */
  controlNumber: number;
}

/** A browser prints PDF, whatever each kind is downloaded as. */
export const asPdf = (job: Job): Job => ({
  ...job,
  settings: [undefined, ...KIND_IDS].reduce(
    (settings, kind) => withPrinter(settings, kind, { format: 'pdf' }),
    job.settings,
  ),
});

/** As Print makes it: ZPL for each kind whose stock names a Zebra, and PDF for the rest. */
export function asPrinted(job: Job): Job {
  const plain = asPdf(job);
  const settings = [...KIND_IDS, undefined].reduce((changed, kind) => {
    const printer = printerOf(plain.settings, kind);
    const format = zebraOf(job.settings, rollKey(printer)) ? 'zpl' : 'pdf';
    return withPrinter(changed, kind, { format });
  }, plain.settings);
  return { ...plain, settings };
}

/** What the `vsm` flag of a contract or a shipment says, if it is set. */
export const flaggedSource = (vsm = ''): LabelSource | undefined =>
  vsm ? (vsm === 'Y' ? 'vsm' : 'dockmark') : undefined;

/** DLA's contract numbers start with SP. VSM knows no other agency's orders. */
export const mayUseVsm = ({ contract, order }: ContractDocument): boolean =>
  !(contract || order) || [contract, order].some((number) => /^SP/i.test(number));

/** DLA's procurement note C20 has shipping labels come from VSM. */
export const labelSourceOf = (
  shipment: ContractDocument,
  settings: Settings,
  ordered?: LabelSource,
): LabelSource =>
  flaggedSource(shipment.vsm) ??
  ordered ??
  (mayUseVsm(shipment) ? (settings.shippingLabelSource ?? 'vsm') : 'dockmark');

/** Whether a job leaves the shipping labels to VSM. The command does so only when its settings name a source. */
export const leavesToVsm = (shipment: ContractDocument, { settings, options }: Job): boolean =>
  !!(options.followsShop || settings.shippingLabelSource) &&
  labelSourceOf(shipment, settings, options.labelSource) === 'vsm';
