// The shortest codewords for a text, by the three compaction modes of ISO/IEC 15438. bwip-js does the rest.
// bwip-js's own choice of modes takes up to half its time. Its result can also be longer than plain bytes, which is
// the size that page breaks allow for.

const TEXT_LATCH = 900;
const BYTE_LATCH = 901;
const NUMERIC_LATCH = 902;
const BYTE_SHIFT = 913;
const WHOLE_BYTE_LATCH = 924;
const ALPHA = 0;
const LOWER = 1;
const PUNCTUATION = 3;
const ALPHA_SHIFT = 27;
const PUNCTUATION_SHIFT = 29;
/** After the four text submodes come the states after a numeric run, and after 1 to 6 bytes of a group. */
const NUMERIC = 4;
const BYTES = 5;
const STATES = 11;

/** Each submode's characters, by value. `\0` holds the place of a latch. */
const SUBMODES = [
  'ABCDEFGHIJKLMNOPQRSTUVWXYZ ',
  'abcdefghijklmnopqrstuvwxyz ',
  '0123456789&\r\t,:#-.$/+%*=^\0 ',
  ';<>@[\\]_`~!\r\t,:\n-.$/"|*()?{}\'',
];

/** From one submode to another. */
const LATCHES = [
  [[], [27], [28], [28, 25]],
  [[28, 28], [], [28], [28, 25]],
  [[28], [27], [], [25]],
  [[29], [29, 27], [29, 28], []],
];

interface TextMove {
  to: number;
  values: number[];
}

function textMoves(character: string, from: number): TextMove[] {
  const places = SUBMODES.map((characters) => (character === '\0' ? -1 : characters.indexOf(character)));
  const shift = (to: number, value: number): TextMove[] =>
    (places[to] as number) < 0 ? [] : [{ to: from, values: [value, places[to] as number] }];
  return [
    ...places.flatMap((place, to) =>
      place < 0 ? [] : { to, values: [...(LATCHES[from]?.[to] ?? []), place] },
    ),
    ...(from === PUNCTUATION ? [] : shift(PUNCTUATION, PUNCTUATION_SHIFT)),
    ...(from === LOWER ? shift(ALPHA, ALPHA_SHIFT) : []),
  ];
}

/** By character code, and then by submode. */
const TEXT_MOVES = Array.from({ length: 128 }, (_, code) =>
  SUBMODES.map((_, from) => textMoves(String.fromCharCode(code), from)),
);

interface Step {
  mode: 'text' | 'shifted byte' | 'bytes' | 'numeric';
  /** In half codewords, since a codeword holds two text values. */
  cost: number;
  end: number;
  values?: number[];
  before?: Step;
}

const padded = (cost: number): number => cost + (cost % 2);
const numericCodewords = (digits: number): number =>
  15 * Math.floor(digits / 44) + (digits % 44 && Math.floor((digits % 44) / 3) + 1);
const isDigit = (code: number): boolean => code >= 48 && code <= 57;

/** The last step of the cheapest way through the text. */
function cheapestSteps(data: string): Step {
  const best = new Array<Step | undefined>((data.length + 1) * STATES);
  best[ALPHA] = { mode: 'text', cost: 0, end: 0, values: [] };
  const offer = (
    before: Step,
    mode: Step['mode'],
    end: number,
    state: number,
    cost: number,
    values?: number[],
  ): void => {
    if (cost < (best[end * STATES + state]?.cost ?? Infinity))
      best[end * STATES + state] = { mode, cost, end, values, before };
  };
  for (let i = 0; i < data.length; i++) {
    const code = data.charCodeAt(i);
    let cheapest: Step | undefined;
    for (let state = 0; state < STATES; state++) {
      const step = best[i * STATES + state];
      if (!step) continue;
      if (!cheapest || step.cost < cheapest.cost) cheapest = step;
      const isText = state < NUMERIC;
      for (const { to, values } of TEXT_MOVES[code]?.[isText ? state : ALPHA] ?? [])
        offer(step, 'text', i + 1, to, step.cost + (isText ? 0 : 2) + values.length, values);
      // The padding value would be a latch in the punctuation submode.
      if (isText && !(state === PUNCTUATION && step.cost % 2))
        offer(step, 'shifted byte', i + 1, state, padded(step.cost) + 4);
      const held = state < BYTES ? 0 : (state - BYTES + 1) % 6;
      offer(
        step,
        'bytes',
        i + 1,
        BYTES + held,
        padded(step.cost) + (state < BYTES ? 2 : 0) + (held === 5 ? 0 : 2),
      );
    }
    for (let end = i + 1; cheapest && isDigit(data.charCodeAt(end - 1)); end++)
      offer(cheapest, 'numeric', end, NUMERIC, padded(cheapest.cost) + 2 + 2 * numericCodewords(end - i));
  }
  return best
    .slice(data.length * STATES)
    .filter((step) => !!step)
    .reduce((least, step) => (step.cost < least.cost ? step : least));
}

function base900(value: bigint, leastDigits = 1): number[] {
  const digits: number[] = [];
  for (let rest = value; rest || digits.length < leastDigits; rest /= 900n)
    digits.unshift(Number(rest % 900n));
  return digits;
}

function byteRun(text: string): number[] {
  const groups = (text.match(/.{1,6}/gs) ?? []).map((group) =>
    Array.from(group, (character) => character.charCodeAt(0)),
  );
  return [
    text.length % 6 ? BYTE_LATCH : WHOLE_BYTE_LATCH,
    ...groups.flatMap((bytes) =>
      bytes.length < 6 ? bytes : base900(BigInt(bytes.reduce((sum, byte) => sum * 256 + byte, 0)), 5),
    ),
  ];
}

const numericRun = (digits: string): number[] => [
  NUMERIC_LATCH,
  ...(digits.match(/.{1,44}/g) ?? []).flatMap((group) => base900(BigInt(`1${group}`))),
];

/** The data codewords of an ASCII text. */
export function pdf417Codewords(data: string): number[] {
  const steps: Step[] = [];
  for (let step = cheapestSteps(data); step.before; step = step.before) steps.push(step);
  steps.reverse();

  const codewords: number[] = [];
  let values: number[] = [];
  const endText = (): void => {
    for (let i = 0; i < values.length; i += 2)
      codewords.push(30 * (values[i] as number) + (values[i + 1] ?? PUNCTUATION_SHIFT));
    values = [];
  };
  let start = 0;
  for (const [i, { mode, end, before, values: own = [] }] of steps.entries()) {
    if (mode === 'bytes' && steps[i + 1]?.mode === 'bytes') continue;
    if (mode === 'text') {
      if (before?.mode === 'bytes' || before?.mode === 'numeric') codewords.push(TEXT_LATCH);
      values.push(...own);
    } else {
      endText();
      const run = data.slice(start, end);
      codewords.push(
        ...(mode === 'bytes'
          ? byteRun(run)
          : mode === 'numeric'
            ? numericRun(run)
            : [BYTE_SHIFT, run.charCodeAt(0)]),
      );
    }
    start = end;
  }
  endText();
  return codewords;
}
