import { BAGS } from '../codes/packaging/containers';
import {
  COMMERCIAL,
  type CodedStep,
  type FixedStep,
  type Method,
  type MethodBag,
} from '../codes/packaging/methods';
import type { Line } from '../document/record';
import { unitPacksPerIntermediate } from '../shipping/packing/intermediates';
import { joined, lookUp } from '../values/text';
import { ANY_BAG, isBagBoxed, isBagFit, materialOf, methodOf, type Material } from './codes';

/** One layer of the pack, with what is stuck on it. */
export interface Layer {
  name: string;
  marks: string[];
}

export interface PackStep extends FixedStep {
  /** Its layer may carry the unit label. */
  encloses?: 'bag' | 'container';
}

const named = ({ code, meaning }: Material): string =>
  `${meaning} (${code.length === 1 ? 'code ' : ''}${code})`;
const isCalledFor = ({ standing }: Material): boolean => standing !== 'blank' && standing !== 'none';

function using(verb: string, material: Material, layer?: string, detail = ''): PackStep[] {
  if (!isCalledFor(material)) return [];
  const isKnown = material.standing === 'known';
  const buy = isKnown ? named(material) : `${layer ?? 'Preservative'} ${material.code}: see the contract`;
  return [
    {
      text: `${verb}: ${joined([named(material), detail], '. ')}.`,
      specification: material.specification,
      buy,
      layer: layer && `${layer} ${material.code}`,
    },
  ];
}

const inBulk = (steps: PackStep[]): PackStep[] => steps.map((step) => ({ ...step, isBulk: true }));

function bagStep(line: Line, bag: MethodBag): PackStep {
  const isOwn = isBagFit(line, bag) && !!lookUp(BAGS, line.unitContainer);
  const codes = isOwn ? [line.unitContainer] : bag.codes;
  const [only, other] = codes.map((code) => BAGS[code]);
  const what = `${other ? bag.name : only?.[0].toLowerCase()} (${codes.join(', ').replace(/, (?=\w+$)/, ' or ')})`;
  return {
    text: joined([
      `Heat-seal it in its bag: ${what}.`,
      other && bag.caution,
      line.unitContainer === ANY_BAG && `The award's ${ANY_BAG} leaves the bag to the method.`,
    ]),
    specification: other ? codes.map((code) => `${code}: ${BAGS[code]?.[1]}`).join('; ') : only?.[1],
    buy: what.charAt(0).toUpperCase() + what.slice(1),
    layer: `Bag ${codes.join(', ')}`,
    encloses: 'bag',
  };
}

function containerSteps(line: Line, method: Method | undefined): PackStep[] {
  const container = materialOf(line, 'unitContainer');
  // If the unit container is the method's bag, the bag step has covered it already.
  const isMethodsBag = method?.bag && lookUp(BAGS, line.unitContainer);
  const own = isMethodsBag ? [] : using('Put it in its unit container', container, 'Unit container');
  const outer: PackStep[] =
    method?.isBagBoxed === 'always'
      ? [
          {
            text: 'Put the sealed bag in an outer box.',
            specification: 'MIL-STD-2073-1 Table C-II',
            buy: 'Outer unit box',
            layer: 'Outer box',
          },
        ]
      : [];
  return (own.length ? own : outer).map((step) => ({ ...step, encloses: 'container' }));
}

function depthOf(line: Line): string {
  const thickness = materialOf(line, 'cushionThickness');
  const cushioning = materialOf(line, 'cushioning');
  const isUnstated = thickness.standing === 'none' && isCalledFor(cushioning);
  return isCalledFor(thickness) || isUnstated ? `Thickness: ${named(thickness)}` : '';
}

function codedSteps(name: CodedStep, line: Line, method: Method | undefined): PackStep[] {
  if (name === 'bag') return method?.bag ? [bagStep(line, method.bag)] : [];
  if (name === 'container') return containerSteps(line, method);
  if (name === 'preserve') return inBulk(using('Apply the preservative', materialOf(line, 'preservative')));
  if (name === 'wrap') return inBulk(using('Wrap it', materialOf(line, 'wrap'), 'Wrap'));
  if (name === 'clean') {
    const cleaning = materialOf(line, 'cleaning');
    if (cleaning.standing === 'blank')
      return method && method !== COMMERCIAL ? [{ text: 'Clean and dry the item.' }] : [];
    return isCalledFor(cleaning) ? [{ text: `Clean and dry the item: ${named(cleaning)}.` }] : [];
  }
  const depth = depthOf(line);
  const steps = inBulk(using('Cushion it', materialOf(line, 'cushioning'), 'Cushioning', depth));
  return steps.length || !depth ? steps : [{ text: `No cushioning material is coded. ${depth}.` }];
}

const USUAL_ORDER: CodedStep[] = ['clean', 'preserve', 'wrap', 'cushion', 'container'];

/** The method's steps, with a place for every code, even one that the method does not use. */
function orderOf(line: Line, method: Method | undefined): Method['steps'] {
  const steps = [...(method?.steps ?? [])];
  for (const [i, name] of USUAL_ORDER.entries()) {
    if (steps.includes(name)) continue;
    const before = USUAL_ORDER.slice(0, i).findLast((earlier) => steps.includes(earlier));
    steps.splice(name === 'container' ? steps.length : before ? steps.indexOf(before) + 1 : 0, 0, name);
  }
  if (method?.isBagBoxed !== 'when coded' || !isBagBoxed(line)) return steps;
  return steps
    .filter((name) => name !== 'cushion')
    .flatMap((name): Method['steps'] => (name === 'bag' ? [name, 'cushion'] : [name]));
}

const STEP_OF_KEY = { wrap: 'wrap', cushioning: 'cushion', unitContainer: 'container' } as const;

/** The field whose code does a fixed step's job. */
const keyMeeting = ({ metBy = {} }: FixedStep, line: Line): keyof typeof STEP_OF_KEY | undefined =>
  (Object.keys(metBy) as (keyof typeof STEP_OF_KEY)[]).find((key) => metBy[key]?.includes(line[key]));

function withCodedMaterial(step: FixedStep, line: Line): PackStep {
  const key = keyMeeting(step, line);
  if (!key) return step;
  const material = materialOf(line, key);
  const depth = key === 'cushioning' && depthOf(line);
  return {
    ...step,
    text: joined([step.text, `The award names: ${named(material)}.`, depth && `${depth}.`]),
    specification: material.specification,
    buy: named(material),
    layer: `${step.layer} ${material.code}`,
    encloses: key === 'unitContainer' ? 'container' : undefined,
  };
}

/** From the bare item to the closed unit pack. */
export function unitSteps(line: Line): PackStep[] {
  const method = methodOf(line);
  const order = orderOf(line, method);
  const met = order.flatMap((step): CodedStep | [] => {
    const key = typeof step !== 'string' && keyMeeting(step, line);
    return key ? STEP_OF_KEY[key] : [];
  });
  return order.flatMap((step) => {
    if (typeof step !== 'string') return withCodedMaterial(step, line);
    return met.includes(step) ? [] : codedSteps(step, line, method);
  });
}

export function intermediateStep(line: Line): PackStep | undefined {
  const container = materialOf(line, 'intermediateContainer');
  const count = unitPacksPerIntermediate(line);
  const howMany = count
    ? `${count} to each`
    : line.intermediatePack === 'AAA'
      ? 'up to 100 to each, within 40 lb and 1.5 cu ft, with two sides of 16 in or less (AAA)'
      : line.intermediatePack && `as many to each as the contract's own words say (${line.intermediatePack})`;
  if (!howMany && !isCalledFor(container)) return undefined;
  const what = isCalledFor(container) ? named(container) : '';
  return {
    text: joined([
      `Put the unit packs in intermediate containers${howMany && `, ${howMany}`}${what && `: ${what}`}.`,
      !howMany && 'No quantity is coded for them, which may mean that none is wanted.',
    ]),
    specification: container.specification,
    buy: container.standing === 'known' ? what : 'Intermediate container',
    layer: joined(['Intermediate', container.standing !== 'none' && container.code]),
  };
}

export function shippingStep(line: Line): PackStep {
  const pack = materialOf(line, 'packCode');
  const level = line.packLevel;
  const how = isCalledFor(pack) ? `: ${named(pack)}` : '';
  return {
    text: joined([
      `Pack it for shipping, and close the box${how}.`,
      level && `The packing level is ${level}.`,
    ]),
    specification: pack.specification,
  };
}
