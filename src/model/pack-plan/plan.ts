import { DEMANDS, SHELF_DEMAND } from '../codes/packaging/demands';
import { SPECIAL_MARKINGS } from '../codes/special-marking';
import type { ContractDocument, Line } from '../document/record';
import { PACKAGING_FIELDS } from '../fields/line-ordered';
import { PACKAGING_CODE_FIELDS } from '../fields/line-packaging';
import { BULK } from '../fields/read-figures';
import { passagesIn, type Passage } from '../document/award-words';
import { markNamesOf } from '../marking/box-marks';
import { hasShelfLife, shelfMonthsOf, shelfTypesOf } from '../marking/shelf-life';
import { isMedical, specialCodesOf } from '../marking/special-codes';
import {
  allContainers,
  loadsIn,
  packCount,
  piecesOf,
  wholeLine,
  type Container,
} from '../shipping/packing/containers';
import { unitPacksPerIntermediate } from '../shipping/packing/intermediates';
import { unitPackSize } from '../shipping/packing/unit-packs';
import { isGoods } from '../shipping/shipment';
import { groupedBy } from '../values/groups';
import { counted, joined, linesOf, listed, lookUp, squashed, withCommas } from '../values/text';
import { CODE_KEYS, isBagBoxed, materialOf, methodCodeOf, methodOf } from './codes';
import { doubtsOf, type Doubt } from './doubts';
import { intermediateStep, shippingStep, unitSteps, type Layer, type PackStep } from './steps';

interface Purchase {
  count: string;
  what: string;
  specification?: string;
}

/** How to pack some lines that are packed alike. The sheet and the Pack step both show it. */
export interface PackPlan {
  /** Their places in the document. */
  indexes: number[];
  items: string[];
  method: string;
  doubts: Doubt[];
  steps: PackStep[];
  /** What the codes say beside the steps. */
  notes: string[];
  /** From the outside in. */
  layers: Layer[];
  purchases: Purchase[];
  words: Passage[];
  demands: string[];
}

export const GOVERNS =
  'The contract and MIL-STD-2073-1 govern. This sheet explains their codes from second-hand tables.';

/** In place of a number that nothing gives. */
const UNCOUNTED = 'Some';
const UNIT_CONTAINER_SHIPS = 'F';

const ALIKE = [
  'preservation',
  'unitPack',
  'unit',
  'shelfCode',
  'unNumber',
  'shippingName',
  ...Object.keys(PACKAGING_FIELDS).filter((key) => key !== 'awardOnItem'),
] as (keyof Line)[];

/** `isLeast` marks the number as a minimum, where the packer decides how many. */
interface Count {
  number: number;
  isLeast?: boolean;
}

type Counts = Record<'units' | 'intermediates' | 'boxes', Count>;

const written = (...counts: Count[]): string =>
  withCommas(counts.reduce((sum, { number }) => sum + number, 0)) +
  (counts.some(({ isLeast }) => isLeast) ? '+' : '');

/** By line: its unit packs, and the boxes that hold some of it. A line that is not all packed counts as whole. */
function tallied(shipment: ContractDocument): { units: number; boxes: Set<Container> }[] {
  const tallies = shipment.lines.map(() => ({ units: 0, boxes: new Set<Container>() }));
  for (const container of allContainers(piecesOf(shipment))) {
    for (const load of container.loose) {
      const tally = tallies[load.lineIndex];
      if (tally) tally.units += container.level === 'unit' ? 1 : packCount(load, unitPackSize(load));
    }
    if (container.level === 'exterior')
      for (const { lineIndex } of loadsIn(container)) tallies[lineIndex]?.boxes.add(container);
  }
  return tallies.map(({ units, boxes }, i) => {
    const whole = wholeLine(shipment.lines[i] as Line, i);
    return { boxes, units: Math.max(units, packCount(whole, unitPackSize(whole))) };
  });
}

function countsOf(line: Line, tallies: ReturnType<typeof tallied>, isPacked: boolean): Counts {
  const size = unitPacksPerIntermediate(line);
  const needed = (each: number): number =>
    tallies.reduce((count, { units }) => count + Math.ceil(units / each), 0);
  const boxes = new Set(tallies.flatMap((tally) => [...tally.boxes])).size;
  return {
    units: { number: needed(1) },
    intermediates: size
      ? { number: needed(size) }
      : { number: line.intermediatePack === 'AAA' ? needed(100) : 0, isLeast: true },
    boxes: isPacked ? { number: boxes } : { number: 1, isLeast: true },
  };
}

function layersOf(line: Line, steps: PackStep[], intermediate: PackStep | undefined): Layer[] {
  const special = markNamesOf(line);
  const inner = steps.filter(({ layer }) => layer);
  const [bag, container] = (['bag', 'container'] as const).map((kind) =>
    inner.find(({ encloses }) => encloses === kind),
  );
  // Under methods 43 and 53 the bag is the unit pack.
  const labelled = isBagBoxed(line)
    ? [bag, container]
    : [/^[45]3$/.test(methodCodeOf(line)) ? bag : (container ?? bag)];
  const unit = ['Unit label', ...special];
  return [
    { name: 'Shipping container', marks: ['Exterior label', 'Shipping label', ...special] },
    ...(intermediate?.layer ? [{ name: intermediate.layer, marks: ['Intermediate label', ...special] }] : []),
    ...(labelled.some(Boolean) ? [] : [{ name: 'Unit pack', marks: unit }]),
    ...inner
      .toReversed()
      .map((step) => ({ name: step.layer ?? '', marks: labelled.includes(step) ? unit : [] })),
    {
      name:
        line.unitPack === BULK
          ? 'The goods, in bulk'
          : `${unitPackSize(wholeLine(line, 0)).toFixed()} ${line.unit}`.trim(),
      marks: [],
    },
  ];
}

function purchasesOf(
  line: Line,
  steps: PackStep[],
  intermediate: PackStep | undefined,
  { units, intermediates, boxes }: Counts,
): Purchase[] {
  const unitLabels = isBagBoxed(line) ? [units, units] : [units];
  const ofIntermediates = intermediates.number ? written(intermediates) : UNCOUNTED;
  const labelled = [...unitLabels, ...(intermediate ? [intermediates] : []), boxes];
  return [
    ...steps.flatMap(({ buy, isBulk, specification }) =>
      buy
        ? isBulk
          ? { count: UNCOUNTED, what: `${buy}, for ${counted(units.number, 'unit pack')}`, specification }
          : { count: written(units), what: buy, specification }
        : [],
    ),
    ...(intermediate?.buy
      ? [{ count: ofIntermediates, what: intermediate.buy, specification: intermediate.specification }]
      : []),
    ...(line.packCode === UNIT_CONTAINER_SHIPS
      ? []
      : [
          {
            count: written(boxes),
            what: 'Shipping container',
            specification: materialOf(line, 'packCode').specification,
          },
        ]),
    { count: written(...unitLabels), what: 'Unit label' },
    ...(intermediate ? [{ count: ofIntermediates, what: 'Intermediate label' }] : []),
    { count: written(boxes), what: 'Exterior and shipping labels' },
    ...markNamesOf(line).map((what) => ({ count: written(...labelled), what })),
  ];
}

function notesOf(line: Line): string[] {
  const unused = CODE_KEYS.filter((key) => materialOf(line, key).standing === 'none');
  const procedure = materialOf(line, 'procedure');
  const months = shelfMonthsOf(line);
  return [
    line.specialInstruction &&
      `Special packaging instruction ${line.specialInstruction} applies. Get a copy: it outranks these steps.`,
    unused.length > 0 &&
      `Coded as none: ${listed(unused.map((key) => `${PACKAGING_CODE_FIELDS[key].caption.toLowerCase()} (${line[key]})`))}. That takes nothing away from the method.`,
    hasShelfLife(line) &&
      `${joined(
        [
          'It has a shelf life',
          shelfTypesOf(line)
            .map((type) => `type ${type}`)
            .join(' or '),
          !!months && counted(months, 'month'),
        ],
        ', ',
      )}. Its dates go on the labels.`,
    ...specialCodesOf(line)
      .filter((code) => code !== '00')
      .map(
        (code) => `Special marking code ${code}: ${lookUp(SPECIAL_MARKINGS, code) ?? 'not a current code'}.`,
      ),
    procedure.standing === 'known' && `${procedure.meaning} (OPI ${procedure.code}).`,
  ].filter((note) => typeof note === 'string' && note !== '') as string[];
}

const isOnPacking = (text: string): boolean =>
  /PACKAG|PRESERV/i.test(text) && !/INSPECTION|ACCEPTANCE/i.test(text);

const holds = ({ lines }: Passage, sentence: string): boolean =>
  squashed(lines.join('')).includes(squashed(sentence));

function wordsOf({ awardOnPacking, awardOnShipping, awardOnItem, markingText }: Line): Passage[] {
  const onItem = passagesIn(awardOnItem);
  // Where nothing stands with the codes, the item's description may say how it is packed.
  const described = awardOnPacking ? [] : onItem.filter(({ lines }) => lines.some(isOnPacking));
  const quoted = [...passagesIn(awardOnPacking), ...described];
  const whole = { page: '', lines: quoted.flatMap(({ lines }) => lines) };
  const onMarking = linesOf(markingText)
    .filter((sentence) => !holds(whole, sentence))
    .map((sentence) => ({
      page: onItem.find((passage) => holds(passage, sentence.slice(0, 30)))?.page ?? '',
      lines: [sentence],
    }));
  return [...quoted, ...onMarking, ...passagesIn(awardOnShipping)];
}

function demandsOf(line: Line): string[] {
  const titles = linesOf(`${line.awardOnItem}\n${line.awardOnPacking}`);
  return (line.awardCodes.match(/\w+/g) ?? []).map((code) => {
    const own = lookUp(DEMANDS, code) ?? (/^RS\d{3}$/.test(code) ? SHELF_DEMAND : undefined);
    const at = titles.findIndex((text) => text.startsWith(code));
    const [first = '', next = ''] = at < 0 ? [] : titles.slice(at);
    const runsOn = first.length > 60 && !/^(\[|[A-Z]{2}\d{3})/.test(next) && !first.endsWith('.');
    const title = joined([first.replace(/^\w+[:, ]*/, ''), runsOn && next]);
    return `${code}: ${own ?? joined([title && `"${title}".`, code.length > 3 ? "Look it up in DLA's Master List." : "Look it up in DLAD's notes."])}`;
  });
}

/** A plan for each line of goods, or for lines that are packed alike. */
export function packPlansOf(shipment: ContractDocument): PackPlan[] {
  const tallies = tallied(shipment);
  const goods = [...shipment.lines.entries()].filter(([, line]) => isGoods(line));
  return groupedBy(goods, ([, line]) => ALIKE.map((key) => line[key]).join('\t')).map((group) => {
    const [[, line]] = group;
    const indexes = group.map(([index]) => index);
    const steps = unitSteps(line);
    const intermediate = intermediateStep(line);
    const counts = countsOf(
      line,
      tallies.filter((_, i) => indexes.includes(i)),
      shipment.packs.length > 0,
    );
    const size =
      line.unitPack === BULK
        ? 'The goods go in bulk.'
        : `${line.unitPack ? 'A unit pack holds' : 'No quantity per unit pack is given, so it is taken as'} ${unitPackSize(wholeLine(line, 0)).toFixed()} ${line.unit}`.trim() +
          '.';
    const labelling = {
      text: `${size} Put a unit label on ${isBagBoxed(line) ? 'both its bag and its box' : 'each'}.`,
      specification: isMedical(line) ? 'Medical Marking Standard No. 1' : 'MIL-STD-129',
    };
    const code = methodCodeOf(line);
    return {
      indexes,
      items: group.map(([, { clin, noun, nsn, partNumber, quantity, unit }]) =>
        joined([clin, noun, nsn, partNumber && `PN ${partNumber}`, joined([quantity, unit])], '   '),
      ),
      method: joined([code && `Method ${code}`, methodOf(line)?.name], ': ') || 'No method',
      doubts: doubtsOf(line),
      steps: [...steps, labelling, ...(intermediate ? [intermediate] : []), shippingStep(line)],
      notes: notesOf(line),
      layers: layersOf(line, steps, intermediate),
      purchases: purchasesOf(line, steps, intermediate, counts),
      words: wordsOf(line),
      demands: demandsOf(line),
    };
  });
}
