import type { Label } from '../../labels/label';
import { drawLabel, labelPages, type Press } from '../../labels/pages';
import { LIST_PAPER } from '../../labels/stocks';
import type { ContractDocument } from '../../model/document/record';
import { error, warning, type Finding } from '../../model/finding';
import { isTag } from '../../model/identifiers/rfid';
import type { Job } from '../../model/job';
import { LIMITS } from '../../model/limits';
import { allPacks } from '../../model/shipping/packing/containers';
import { groupedBy } from '../../model/values/groups';
import { memoized } from '../../model/values/memo';
import { withCommas } from '../../model/values/text';
import { LABEL } from '../character-set';
import { onlyFor } from '../forms';
import type { Output, Product, Run } from '../output';
import { jobKey } from './press';

/** One kind of label, from which its output is made. */
export interface LabelKind extends Pick<
  Output,
  'id' | 'title' | 'reads' | 'check' | 'companion' | 'isCollection'
> {
  /** Why there are none, when `count` is zero and the document has lines. */
  none: string;
  count: (shipment: ContractDocument, job: Job) => number;
  labels: (shipment: ContractDocument, job: Job) => Label[];
  /** What each of the labels says, in their order: the same data makes the same label. A list is one entry. */
  contents: (shipment: ContractDocument, job: Job) => unknown[];
  press: (job: Job) => Press;
  /** The kinds that a collection holds, each on its own press. */
  members?: (shipment: ContractDocument, job: Job) => LabelKind[];
  /** It goes with a box as pages, and is printed whole. */
  isList?: boolean;
  /** The label set holds it. */
  isInSet?: boolean;
}

const membersOf = (kind: LabelKind, shipment: ContractDocument, job: Job): LabelKind[] =>
  kind.members?.(shipment, job) ?? [kind];

interface Lot {
  press: Press;
  kinds: string[];
  /** The names of all its labels. */
  names: string[];
  /** Those to print. */
  labels: Label[];
}

/** Cached, since the trial fit and the file need the same labels. */
const labelsOf = memoized((job: Job) =>
  memoized((shipment: ContractDocument) => memoized((kind: LabelKind) => kind.labels(shipment, job))),
);

/** A job's labels by press. `onlyLabel` counts through them in this order. */
function lotsOf(kind: LabelKind, shipment: ContractDocument, job: Job): Lot[] {
  const { onlyLabel } = job.options;
  let place = 0;
  return groupedBy(membersOf(kind, shipment, job), (member) => jobKey(member.press(job))).map((members) => {
    const all = members.flatMap(labelsOf(job)(shipment));
    return {
      press: members[0].press(job),
      kinds: members.map(({ id }) => id),
      names: all.map(({ name }) => name),
      labels: onlyLabel === undefined ? all : all.filter(() => place++ === onlyLabel),
    };
  });
}

function productOf(kind: LabelKind, shipment: ContractDocument, job: Job): Product {
  const title = `${kind.title} ${shipment.reference}`;
  const lots = lotsOf(kind, shipment, job);
  const runs = lots
    .filter(({ labels }) => labels.length)
    .map(({ press, kinds, labels }): Run => ({
      name: press.name,
      stockId: press.stock.id,
      kinds,
      drawing: { title, pages: labelPages(labels, press, job.options) },
      format: press.format,
      dpi: press.dpi,
    }));
  return {
    kind: 'drawing',
    format: runs.some(({ format }) => format === 'zpl') ? 'zpl' : 'pdf',
    dpi: runs[0]?.dpi,
    stockId: runs[0]?.stockId,
    drawing: { title, pages: runs.flatMap(({ drawing }) => drawing.pages) },
    runs,
    labelNames: lots.flatMap(({ names }) => names),
  };
}

/** Warns of a tag that is not 96 bits. Zebra's guide lists the command that writes those for only some printers. */
function checkTagLengths(kind: LabelKind, { packs }: ContractDocument, job: Job): Finding[] {
  if (!job.settings.rfid || kind.press(job).format !== 'zpl') return [];
  return allPacks(packs)
    .filter(({ pack }) => kind.id === `${pack.level || 'exterior'}-labels`)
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

function checkJob(kind: LabelKind, shipment: ContractDocument, job: Job): Finding[] {
  const { onlyLabel } = job.options;
  const count = kind.count(shipment, job);
  const printed = printedCount(count, job);
  const members = membersOf(kind, shipment, job);
  const findings = [
    ...kind.check(shipment, job),
    ...members.flatMap((one) => checkTagLengths(one, shipment, job)),
  ];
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
  const presses = members.map((member) => member.press(job));
  if (presses.some(({ format, stock }) => format === 'zpl' && (stock.sheet || stock === LIST_PAPER))) {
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
  characterSet: () => LABEL,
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
    for (const { press, labels } of lotsOf(kind, shipment, job))
      if (labels.length)
        drawLabel(
          labels.reduce((a, b) => (b.fullness > a.fullness ? b : a)),
          press,
        );
  },
  produce: (shipment, job) => productOf(kind, shipment, job),
});
