import type { Label } from '../labels/label';
import { drawLabel, labelPages, type Press } from '../labels/pages';
import { STOCKS, type StockId } from '../labels/stocks';
import type { Shipment } from '../model/document';
import { error, warning, type Finding } from '../model/finding';
import { isTag } from '../model/identifiers/rfid';
import type { Job } from '../model/job';
import { LIMITS } from '../model/limits';
import { allPacks } from '../model/packing/tree';
import { LABEL_STOCKS } from '../model/settings';
import { withCommas } from '../model/text';
import { onlyFor } from './forms';
import type { Output } from './output';
import { LABEL } from './repertoire';

/** One kind of label, from which its output is made. */
export interface LabelKind extends Pick<
  Output,
  'id' | 'title' | 'reads' | 'check' | 'companion' | 'isCollection'
> {
  /** Why there are none, when `count` is zero and the document has lines. */
  none: string;
  count: (shipment: Shipment, job: Job) => number;
  labels: (shipment: Shipment, job: Job) => Label[];
  /** What each of the labels says, in their order: the same data makes the same label. A list is one entry. */
  contents: (shipment: Shipment, job: Job) => unknown[];
  press: (job: Job) => Press;
  /** It goes with a box as pages, and is printed whole. */
  isList?: boolean;
  /** The label set holds it. */
  isInSet?: boolean;
}

export function pressOf(
  chosen: StockId,
  all: readonly StockId[],
  { settings }: Job,
  lastResort: string,
): Press {
  return {
    stock: STOCKS[chosen],
    others: all.filter((id) => id !== chosen).map((id) => STOCKS[id]),
    dpi: settings.dpi,
    lastResort,
  };
}

export const labelPress = (job: Job): Press =>
  pressOf(
    job.settings.labelStock,
    LABEL_STOCKS,
    job,
    job.settings.barCodes === 'pdf417'
      ? 'Shorten its longest values.'
      : 'Choose PDF417 alone as the bar code, or shorten its longest values.',
  );

/** Zebra's guide gives the command for other lengths than 96 bits to only some of its printers. */
function checkTagLengths(kind: LabelKind, { packs }: Shipment, { settings }: Job): Finding[] {
  if (!settings.rfid || settings.labelFormat !== 'zpl') return [];
  return allPacks(packs)
    .filter(({ pack }) => kind.isCollection || kind.id === `${pack.level || 'exterior'}-labels`)
    .filter(({ pack }) => isTag(pack.tag) && pack.tag.length !== 24)
    .map(({ pack: { tag }, path }) =>
      warning(
        `${path}.tag`,
        `RFID tag ${tag} has ${tag.length * 4} bits, not 96. Only some Zebras (ZD500R, ZT400, ZT600) write that, on an inlay that holds it. Read the first tag back.`,
      ),
    );
}

const printedCount = (count: number, { options }: Job): number =>
  (options.onlyLabel === undefined ? count : 1) * options.copies;

const isTooMany = (count: number, job: Job): boolean =>
  printedCount(count, job) > LIMITS.labelsInJob || count > LIMITS.items;

function checkJob(kind: LabelKind, shipment: Shipment, job: Job): Finding[] {
  const { onlyLabel } = job.options;
  const count = kind.count(shipment, job);
  const printed = printedCount(count, job);
  const findings = [...kind.check(shipment, job), ...checkTagLengths(kind, shipment, job)];
  if (isTooMany(count, job)) {
    const advice = 'Raise the quantity per unit pack, print fewer copies, or split the shipment.';
    findings.push(
      error(
        'lines',
        `That is ${withCommas(Math.max(count, printed))} labels, and a job can hold ${withCommas(LIMITS.labelsInJob)}. ${advice}`,
      ),
    );
  }
  if (!count && !findings.some(({ severity }) => severity === 'error'))
    findings.push(error('packs', kind.none));
  if (count && onlyLabel !== undefined && onlyLabel >= count)
    findings.push(error('', `There is no label ${onlyLabel + 1}: the job has ${count}.`));
  if (job.settings.labelFormat === 'zpl' && kind.press(job).stock.sheet) {
    findings.push(
      error('settings.labelFormat', 'ZPL is for rolls. Choose a roll stock, or PDF for Letter sheets.'),
    );
  }
  return findings;
}

export const labelOutput = (kind: LabelKind, alwaysOffered = false): Output => ({
  id: kind.id,
  title: kind.title,
  group: 'Labels',
  reads: kind.reads,
  companion: kind.companion,
  isCollection: kind.isCollection,
  repertoire: () => LABEL,
  unneeded: (shipment, job) => {
    if (shipment.shipType === 'S') return 'The document is for services.';
    return (
      onlyFor('DD250', 'DD1149', 'DD1348')(shipment) ??
      (alwaysOffered || kind.count(shipment, job) ? undefined : kind.none)
    );
  },
  check: (shipment, job) => checkJob(kind, shipment, job),
  isVast: (shipment, job) => isTooMany(kind.count(shipment, job), job),
  tryFit: (shipment, job) => {
    const { onlyLabel } = job.options;
    const labels = kind.labels(shipment, job).filter((_, i) => onlyLabel === undefined || i === onlyLabel);
    if (labels.length)
      drawLabel(
        labels.reduce((a, b) => (b.fullness > a.fullness ? b : a)),
        kind.press(job),
      );
  },
  produce: (shipment, job) => {
    const labels = kind.labels(shipment, job);
    const drawing = {
      title: `${kind.title} ${shipment.reference}`,
      pages: labelPages(labels, kind.press(job), job.options),
    };
    return {
      kind: 'drawing',
      format: job.settings.labelFormat,
      drawing,
      labelNames: labels.map(({ name }) => name),
    };
  },
});
