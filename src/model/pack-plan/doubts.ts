import { BAGS } from '../codes/packaging/containers';
import type { Line } from '../document/record';
import { PACKAGING_CODE_FIELDS } from '../fields/line-packaging';
import { lookUp, quoted } from '../values/text';
import { ANY_BAG, CODE_KEYS, isBagFit, materialOf, methodCodeOf, methodOf, type CodeKey } from './codes';

export interface Doubt {
  key: keyof Line;
  message: string;
}

function methodDoubt(line: Line): string | false {
  if (!line.preservation)
    return 'No method of preservation is given, so there are no steps. Take it from the contract.';
  return (
    !methodOf(line) &&
    `Method ${quoted(line.preservation)} is not one that Dockmark knows, so its steps are missing. Look it up in MIL-STD-2073-1.`
  );
}

function codeDoubt(line: Line, key: CodeKey): string | false {
  const { code, standing } = materialOf(line, key);
  const why = /^(X+|Y+)$/.test(line[key]) ? 'has been withdrawn' : 'is not a current code';
  return (
    standing === 'unknown' &&
    `${PACKAGING_CODE_FIELDS[key].caption} ${code} ${why}. Ask the contracting officer what is meant.`
  );
}

const ANY_CONTAINER = '10';

const AWARD_CAPTIONS = Object.entries({
  unitPack: 'QUP',
  cleaning: 'CLNG/DRY',
  preservative: 'PRESV MAT',
  wrap: 'WRAP MAT',
  cushioning: 'CUSH/DUNN MAT',
  cushionThickness: 'THKNESS',
  unitContainer: 'UNIT CONT',
  procedure: 'OPI',
  intermediateContainer: 'INTRMDTE CONT',
  intermediatePack: 'CONT QTY',
  packCode: 'PACK CODE',
}).map(([key, caption]) => ({
  key: key as keyof Line,
  // Where a code is blank, the next word is another caption, which must not be read as the code.
  pattern: new RegExp(`${caption}:(?!0+\\b|N/?A\\b)\\w+(?![\\w:/])`),
}));

/** Codes that stayed among the award's words, because they fit no field. */
const unreadCodes = (line: Line): [keyof Line, string | undefined][] =>
  AWARD_CAPTIONS.map(({ key, pattern }) => {
    const written = line[key] ? undefined : pattern.exec(line.awardOnPacking)?.[0];
    return [
      key,
      written &&
        `The award's ${quoted(written)} is not in the steps or the counts. Find what is meant, and type it.`,
    ];
  });

/** What the codes leave open, or say against each other. None is settled by a guess. */
export function doubtsOf(line: Line): Doubt[] {
  const method = methodOf(line);
  const bag = method?.bag ?? method?.bagIfAny;
  const { unitContainer, intermediatePack } = line;
  const isLight = bag && unitContainer !== ANY_BAG && !!lookUp(BAGS, unitContainer) && !isBagFit(line, bag);
  const isSpecial =
    methodCodeOf(line) === 'ZZ' ||
    intermediatePack === 'ZZZ' ||
    CODE_KEYS.some((key) => materialOf(line, key).standing === 'special');
  const doubts: [keyof Line, string | false | undefined][] = [
    ['preservation', methodDoubt(line)],
    ...CODE_KEYS.map((key): [CodeKey, string | false] => [key, codeDoubt(line, key)]),
    [
      'unitContainer',
      isLight &&
        `Bag ${unitContainer} is too light for method ${methodCodeOf(line)}, which needs ${bag.codes.join(' or ')}, or a bag that protects as well. Ask the contracting officer.`,
    ],
    ...unreadCodes(line),
    [
      'unitContainer',
      method?.isBagBoxed === 'when coded' &&
        (unitContainer === ANY_CONTAINER ||
          ['special', 'unknown'].includes(materialOf(line, 'unitContainer').standing)) &&
        `Unit container ${unitContainer} does not say whether the bag goes in a box. If it does, type the box's code, so that both get a unit label.`,
    ],
    [
      'preservative',
      methodCodeOf(line) === '20' &&
        line.preservative === '00' &&
        'Method 20 is a coating, but no preservative is coded. Ask the contracting officer.',
    ],
    [
      'intermediatePack',
      !/^(\d*|AAA|ZZZ)$/.test(intermediatePack) &&
        `Intermediate quantity ${quoted(intermediatePack)} is not a current code. Ask the contracting officer what is meant.`,
    ],
    [
      'packLevel',
      line.packCode === 'Q' &&
        !line.packLevel &&
        'Pack code Q needs a packing level, and none is given. Ask the contracting officer.',
    ],
    [
      'awardOnPacking',
      isSpecial &&
        !line.awardOnPacking &&
        !line.specialInstruction &&
        'A code of Z points to words or a drawing, and none stands with the packaging. Look in the rest of the contract, or ask the contracting officer.',
    ],
  ];
  return doubts.flatMap(([key, message]) => (message ? { key, message } : []));
}
