import * as v from 'valibot';
import { Refusal } from '../model/finding';
import {
  KIND_IDS,
  LABEL_STOCK,
  MOST_OFFSET,
  OFFSET,
  PRINTERS,
  SET_KIND_IDS,
  type KindId,
  type Printer,
} from '../model/marking/printers';
import { SETTINGS, withPrinter, type Settings } from '../model/settings';

type Given = Partial<Record<string, string | boolean>>;

const SHAPES = { stock: LABEL_STOCK, dpi: SETTINGS.entries.dpi, format: SETTINGS.entries.labelFormat };

export const faultOf = ({ type, expected, received, message }: v.BaseIssue<unknown>): string =>
  expected === 'never'
    ? 'is not a setting'
    : `must be ${type === 'custom' ? message : expected}, not ${received}`;

function kindNamed(name: string, flag: string): KindId {
  const kind = KIND_IDS.find((id) => id === name || id === `${name}-labels`);
  if (!kind) throw new Refusal(`--${flag}: "${name}" is no kind of label. They are ${KIND_IDS.join(', ')}.`);
  return kind;
}

/** A flag for all outranks what the settings file says of single kinds. */
function forAll(settings: Settings, changes: Partial<Printer>, kinds: KindId[]): Settings {
  const cleared = Object.fromEntries(Object.keys(changes).map((key) => [key, undefined]));
  return kinds.reduce(
    (result, kind) => withPrinter(result, kind, cleared),
    withPrinter(settings, undefined, changes),
  );
}

/** One entry of `--stock 4x6,unit-labels=4x2`. */
function withEntry(settings: Settings, flag: keyof typeof SHAPES, entry: string): Settings {
  const [, name, text] = /^(?:([^=]*)=)?(.*)$/s.exec(entry) ?? [];
  const changes = { [flag]: flag === 'dpi' ? Number(text) || text : text };
  const kind = name === undefined ? undefined : kindNamed(name, flag);
  const { issues } = kind
    ? v.safeParse(PRINTERS, { [kind]: changes })
    : v.safeParse(SHAPES[flag], changes[flag]);
  if (issues) throw new Refusal(`--${flag}${kind ? ` for ${kind}` : ''} ${faultOf(issues[0])}.`);
  return kind
    ? withPrinter(settings, kind, changes)
    : forAll(settings, changes, flag === 'stock' ? SET_KIND_IDS : KIND_IDS);
}

function offsetOf(text: string): Partial<Printer> {
  const [, offsetX, offsetY] = /^\s*([-+]?\d+)\s*,\s*([-+]?\d+)\s*$/.exec(text)?.map(Number) ?? [];
  if (v.is(OFFSET, offsetX) && v.is(OFFSET, offsetY)) return { offsetX, offsetY };
  throw new Refusal(
    `--offset takes whole dots right and down, each from -${MOST_OFFSET} to ${MOST_OFFSET}, as in --offset=8,-4.`,
  );
}

/** The settings, with `--stock`, `--dpi`, `--format`, `--turn` and `--offset` laid over them. */
export function withPrinterFlags(stored: Settings, flags: Given): Settings {
  let settings = stored;
  for (const flag of ['stock', 'dpi', 'format'] as const) {
    const entries = flags[flag]?.toString().toLowerCase().replaceAll(' ', '').split(',') ?? [];
    for (const entry of entries.toSorted((a, b) => Number(a.includes('=')) - Number(b.includes('='))))
      settings = withEntry(settings, flag, entry);
  }
  if (flags.turn)
    settings = KIND_IDS.reduce((result, kind) => withPrinter(result, kind, { isTurned: true }), settings);
  return flags.offset === undefined ? settings : forAll(settings, offsetOf(String(flags.offset)), KIND_IDS);
}
