import { hasBars } from '../../drawing/item-list';
import { containerLabelCount, containerLabels, needsSecondLabel } from '../../labels/container-labels';
import { MOST_ON_LABEL } from '../../labels/identification';
import { itemMarks } from '../../labels/item-marks';
import type { Press } from '../../labels/pages';
import { LEVELS, hasLists, serialLists } from '../../labels/serial-list';
import { shippedPieces, shippingData } from '../../labels/shipping-data';
import { shippingLabel } from '../../labels/shipping-label';
import type { Stock } from '../../labels/stocks';
import type { PackLevel } from '../../model/codes/transport';
import type { ContractDocument, Line } from '../../model/document/record';
import { found, notice, warning, type Finding } from '../../model/finding';
import { leavesToVsm, type Job } from '../../model/job';
import type { KindId } from '../../model/marking/printers';
import { printerOf } from '../../model/settings';
import { serialOf, uiiCount } from '../../model/shipping/items';
import { allContainers, piecesOf } from '../../model/shipping/packing/containers';
import { memoized } from '../../model/values/memo';
import { quoted } from '../../model/values/text';
import { checkContainers, checkIdentification, checkLabelStandard } from '../../rules/labels/identification';
import { checkShippingLabel } from '../../rules/labels/shipping-labels';
import { paths, type Output } from '../output';
import { containerContents, markContents, shippingContents } from './label-contents';
import { labelOutput, type LabelKind } from './label-output';
import { pressOf } from './press';

const ofLines = (keys: string): string[] => keys.split(' ').map((key) => `lines.${key}`);

const readsIdentification = paths(
  ...['contract', 'order', 'shipmentNumber', 'finalShipment', 'labelStandard', 'parties.prime.code', 'packs'],
  ...ofLines(
    'clin nsn partNumber noun quantity unit unitMeasure preservation packDate weight cube unitPack labelNote lot manufacturer',
  ),
  ...ofLines('shelf\\w+ specialMarking intermediatePack shippingName unNumber dodic items'),
);

function printingNotices(level: PackLevel, shipment: ContractDocument, { settings }: Job): Finding[] {
  const containers = allContainers(piecesOf(shipment)).filter((container) => container.level === level);
  const notices: [boolean, string, string][] = [
    [
      hasLists(level, shipment),
      '',
      'A container has more than five UIIs or serials, so its label says that a list is inside. The list comes with these labels.',
    ],
    [
      containers.some(needsSecondLabel),
      '',
      'A container of 10 cubic feet or more has two labels, for adjacent faces.',
    ],
    [
      containers.some(({ tag }) => tag) &&
        !(settings.rfid && printerOf(settings, `${level}-labels`).format === 'zpl'),
      'settings.rfid',
      'RFID tags are written only by ZPL, with RFID turned on in Settings.',
    ],
  ];
  return notices.filter(([applies]) => applies).map(([, field, message]) => notice(field, message));
}

const containerPress = ({ settings }: Job, kind?: KindId): Press =>
  pressOf(
    settings,
    kind,
    settings.barCodes === 'pdf417'
      ? 'Shorten its longest values.'
      : 'Choose PDF417 alone as the bar code, or shorten its longest values.',
  );

const containerKind = (level: PackLevel, title: string, none: string): LabelKind => ({
  id: `${level}-labels`,
  title,
  none,
  reads: readsIdentification,
  check: (shipment, job) => [
    ...checkIdentification(shipment),
    ...checkContainers(level, shipment),
    ...printingNotices(level, shipment, job),
  ],
  count: (shipment) => containerLabelCount(level, shipment),
  labels: (shipment, { settings }) => containerLabels(level, shipment, settings),
  contents: (shipment, { settings }) => containerContents(level, shipment, settings),
  isInSet: true,
  press: (job) => containerPress(job, `${level}-labels`),
  companion: (shipment) => (hasLists(level, shipment) ? LISTS.id : undefined),
});

const UNIT = containerKind('unit', 'Unit labels', 'Nothing is packed yet.');
const INTERMEDIATE = containerKind(
  'intermediate',
  'Intermediate labels',
  'The packing has no intermediate containers.',
);
const EXTERIOR = containerKind('exterior', 'Exterior labels', 'Nothing is packed in a box yet.');
const PALLET = containerKind('pallet', 'Pallet labels', 'The packing has no loaded pallets.');

const SHIPPING: LabelKind = {
  id: 'shipping-labels',
  title: 'Shipping labels',
  none: 'Nothing is packed yet.',
  reads: paths(
    ...'tcn shipped priority project requiredDelivery accountCode portOfEmbarkation portOfDebarkation serviceType fmsCase weight'.split(
      ' ',
    ),
    ...[
      'requisition',
      'markForInstructions',
      'labelStandard',
      'packs',
      'parties.(prime|shipFrom|shipTo|markFor)',
    ],
    ...ofLines(
      'nsn quantity unit unitPrice weight cube condition project requiredDelivery milstripCard milstrips ownTcn',
    ),
  ),
  check: (shipment) => {
    const pieces = shippingData(shipment);
    const lack = pieces.some(({ hasSupplyLine }) => !hasSupplyLine)
      ? warning(
          'parties.shipTo.name',
          "The addresses leave no room in the label's PDF417 for the NSN, quantity and price. Shorten them.",
        )
      : pieces.some(({ linesLeftOut }) => linesLeftOut) &&
        notice(
          '',
          "A piece holds more lines than its label's PDF417 has room for, so the last ones are left out of it.",
        );
    return found([...checkShippingLabel(shipment), lack]);
  },
  count: (shipment) => shippedPieces(shipment).length,
  labels: (shipment) => shippingData(shipment).map(shippingLabel),
  contents: shippingContents,
  isInSet: true,
  press: ({ settings }) =>
    pressOf(settings, 'shipping-labels', 'Shorten its addresses to five lines of 35 characters.'),
};

const listPress = ({ settings }: Job): Press =>
  pressOf(settings, 'serial-lists', 'Shorten its longest values.');

/** Cached, since counting the lists' pages means laying them out. */
const listsOf = memoized((shipment: ContractDocument) =>
  memoized((job: Job) => serialLists(shipment, job.settings, listPress(job).stock, listPress(job).dpi)),
);

/** A line's first serial that cannot be a bar code. */
const plainSerialOf = (
  line: Line,
  shipment: ContractDocument,
  stock: Stock,
  dpi: number,
): string | undefined =>
  line.items
    .map((item) => serialOf(item, line, shipment))
    .find((serial) => serial && !hasBars(serial, stock, dpi));

const LISTS: LabelKind = {
  id: 'serial-lists',
  title: 'Serial and UII lists',
  none: 'No container has more than five UIIs or serials.',
  reads: readsIdentification,
  check: (shipment, job) => {
    const { stock, dpi } = listPress(job);
    const plain = shipment.lines.map((line) => plainSerialOf(line, shipment, stock, dpi)).find(Boolean);
    const message = `A serial such as ${quoted(plain ?? '')} cannot be a Code 39 bar code on ${stock.name}. It is listed as text, and is in the page's PDF417.`;
    return [...checkLabelStandard(shipment), ...(plain ? [notice('', message)] : [])];
  },
  count: (shipment, job) =>
    LEVELS.some((level) => hasLists(level, shipment)) ? LISTS.labels(shipment, job).length : 0,
  labels: (shipment, job) => listsOf(shipment)(job),
  contents: (shipment, { settings }) => [
    LEVELS.filter((level) => hasLists(level, shipment))
      .flatMap((level) => containerContents(level, shipment, settings))
      .filter(({ items }) => items.length > MOST_ON_LABEL),
  ],
  isList: true,
  press: listPress,
};

const MARKS: LabelKind = {
  id: 'iuid-marks',
  title: 'IUID item marks',
  none: 'No item has a UII.',
  reads: paths(...ofLines('items partNumber lot uiiPartNumber')),
  check: () => [],
  count: ({ lines }) => lines.reduce((count, line) => count + uiiCount(line), 0),
  labels: itemMarks,
  contents: markContents,
  press: ({ settings }) => pressOf(settings, 'iuid-marks', 'Shorten its part number.'),
};

/** The kinds in the label set, in the order that they go on. */
const IN_SET = [UNIT, INTERMEDIATE, EXTERIOR, PALLET, SHIPPING];

const chosenKinds = (shipment: ContractDocument, job: Job): LabelKind[] =>
  IN_SET.filter(
    (kind) =>
      !job.options.skippedKinds.includes(kind.id) &&
      !(kind === SHIPPING && leavesToVsm(shipment, job)) &&
      kind.count(shipment, job),
  );

const SET: LabelKind = {
  id: 'labels',
  title: 'Label set',
  none: 'No kind of label is chosen, or nothing is packed.',
  isCollection: true,
  reads: (...asked) => UNIT.reads(...asked) || SHIPPING.reads(...asked),
  check: (shipment, job) => {
    const kinds = chosenKinds(shipment, job);
    const findings = (kinds.length ? kinds : [UNIT]).flatMap((kind) => kind.check(shipment, job));
    return [...new Map(findings.map((finding) => [finding.message, finding])).values()];
  },
  count: (shipment, job) =>
    chosenKinds(shipment, job).reduce((count, kind) => count + kind.count(shipment, job), 0),
  labels: (shipment, job) => chosenKinds(shipment, job).flatMap((kind) => kind.labels(shipment, job)),
  contents: (shipment, job) => chosenKinds(shipment, job).flatMap((kind) => kind.contents(shipment, job)),
  press: containerPress,
  members: chosenKinds,
  companion: (shipment, job) =>
    chosenKinds(shipment, job)
      .map((kind) => kind.companion?.(shipment, job))
      .find(Boolean),
};

const ALWAYS_OFFERED = [SET, UNIT, EXTERIOR, SHIPPING];

export const LABEL_KINDS = [...IN_SET, LISTS, MARKS];

export const LABEL_OUTPUTS: Output[] = [SET, ...LABEL_KINDS].map((kind) =>
  labelOutput(kind, ALWAYS_OFFERED.includes(kind)),
);
