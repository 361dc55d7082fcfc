import { BAGS } from '../codes/packaging/containers';
import type { Line } from '../document/record';
import { PACKAGING_CODE_FIELDS } from '../fields/line-packaging';
import { lookUp, quoted } from '../values/text';
import { CODE_KEYS, isBagFit, materialOf, methodCodeOf, methodOf, type CodeKey } from './codes';

export interface Doubt {
  key: keyof Line;
  message: string;
}

/** It stands for any bag of MIL-DTL-117, so the method chooses. */
const ANY_BAG = 'BD';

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

/** What the codes leave open, or say against each other. None is settled by a guess. */
export function doubtsOf(line: Line): Doubt[] {
  const { bag } = methodOf(line) ?? {};
  const { unitContainer, intermediatePack } = line;
  const isLight = bag && unitContainer !== ANY_BAG && !!lookUp(BAGS, unitContainer) && !isBagFit(line, bag);
  const isSpecial =
    methodCodeOf(line) === 'ZZ' || CODE_KEYS.some((key) => materialOf(line, key).standing === 'special');
  const doubts: [keyof Line, string | false | undefined][] = [
    ['preservation', methodDoubt(line)],
    ...CODE_KEYS.map((key): [CodeKey, string | false] => [key, codeDoubt(line, key)]),
    [
      'unitContainer',
      isLight &&
        `Bag ${unitContainer} is too light for method ${methodCodeOf(line)}, which needs ${bag.codes.join(' or ')}, or a bag that protects as well. Ask the contracting officer.`,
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
