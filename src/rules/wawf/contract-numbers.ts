/** Receiving Report guide, 2.1. Each function gives what completes "The number ...", or nothing. */
type Test = [passes: boolean, rule: string];

const firstFailed = (tests: Test[]): string | undefined => tests.find(([passes]) => !passes)?.[1];

const year = (number: string): number =>
  /^\d\d$/.test(number.slice(6, 8)) ? Number(number.slice(6, 8)) : NaN;
const isRecent = (number: string): boolean => year(number) >= 18 && year(number) < 66;
const listed = (letters: string): string => [...letters].join(', ').replace(/, (.)$/, ' or $1');

const plain = (number: string): Test => [/^[A-Z0-9]*$/.test(number), 'may hold only letters and digits'];
const noIOrO = (number: string): Test => [
  !/[IO]/.test(number),
  'may not hold the letter I or O. Is it a 1 or a 0?',
];
const hasYear = (number: string): Test => [
  year(number) >= 0,
  'must have its fiscal year in positions 7 and 8',
];
const hasSerial = (number: string): Test => [!/^0+$/.test(number.slice(9)), 'may not end in all zeros'];
const fromDod = (number: string): Test => [
  !/^\d\d/.test(number),
  "may not start with two digits. For a civilian agency's, set the contract number type to Uniform PIID",
];
const isOrder = (number: string): Test => [number[8] === 'F', 'must have F in position 9'];

const instrument = (number: string, barred: string): Test => [
  /[A-Z]/.test(number.charAt(8)) && !barred.includes(number.charAt(8)),
  `must have a letter in position 9, other than ${listed(barred)}`,
];

const uniform = (number: string): Test[] => [
  [number.length >= 13 && number.length <= 17, 'must have 13 to 17 characters'],
  noIOrO(number),
  [/^\d\d/.test(number), 'must start with two digits, as a Uniform PIID does'],
  [year(number) >= 16, 'must have a fiscal year of 16 or later in positions 7 and 8'],
  hasSerial(number),
];

const thirteen = (number: string): Test => [
  number.length === 13,
  `must have 13 characters, not ${number.length}. For another kind of contract, set the contract number type`,
];
const short = (number: string): Test => [number.length <= 19, 'may have at most 19 characters'];

/** A DoD order under a GSA schedule goes into WAWF as a contract of its own (857 guide, 1.18). */
export const isUnderSchedule = (contract: string, order: string): boolean =>
  /^(\d\d|GS\d)/.test(contract) && /^(?!\d\d).{8}F.{4}$/.test(order);

export function contractFault(number: string, type: string): string | undefined {
  if (type === 'S')
    return firstFailed([plain(number), ...uniform(number), instrument(number, 'BEIJOQRUWXYZ')]);
  if (type !== 'B') return firstFailed([plain(number), short(number)]);
  const recent = isRecent(number);
  return firstFailed([
    plain(number),
    thirteen(number),
    noIOrO(number),
    hasYear(number),
    fromDod(number),
    instrument(number, recent ? 'BEIJOQRUWXYZ' : 'BEIJNOQRTUY'),
    hasSerial(number),
  ]);
}

function dodOrder(order: string, contract: string): Test[] {
  const long = [fromDod(order), hasYear(order), isOrder(order), hasSerial(order)];
  if (isRecent(contract))
    return [
      [order.length === 13, 'must have 13 characters under a contract of fiscal year 18 or later'],
      ...long,
      [isRecent(order), 'must have a fiscal year of 18 or later'],
    ];
  if (order.length === 4)
    return [
      [!/^[AP]/.test(order), 'may not start with A or P'],
      [order !== '0000', 'may not be 0000'],
    ];
  return [[order.length === 13, 'must have 4 or 13 characters'], ...long];
}

/** Whether a contract has orders goes by the letter in its position 9. */
export function orderFault(
  order: string,
  contract: string,
  type: string,
  isProperty: boolean,
): string | undefined {
  if (type !== 'B' && type !== 'S') return firstFailed([plain(order), short(order)]);
  const letter = contract.charAt(8);
  const needing = isProperty ? 'AG' : 'ADG';
  if (!order)
    return letter && needing.includes(letter)
      ? `is missing. A contract with ${letter} in position 9 needs one`
      : undefined;
  const barring = type === 'S' ? 'CFHPV' : isRecent(contract) ? 'CFHMPV' : 'CFMPVW';
  return firstFailed([
    [
      !letter || !barring.includes(letter),
      `must be blank: a contract with ${letter} in position 9 has no orders`,
    ],
    plain(order),
    noIOrO(order),
    ...(type === 'S' ? [...uniform(order), isOrder(order)] : dodOrder(order, contract)),
  ]);
}
