import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { decodeText } from '../interchange/decode';
import { Refusal } from '../model/finding';
import { COPIES, DEFAULT_OPTIONS, type Job } from '../model/job';
import { SETTINGS, type Settings } from '../model/settings';
import { momentOf } from '../model/values/dates';
import { PURPOSES } from '../model/wawf/purpose';
import { OUTPUT_IDS } from '../outputs/list';
import { faultOf, withPrinterFlags } from './printer-flags';
import * as v from 'valibot';

export const DEFAULT_PORT = 4250;

export const USAGE = `Usage:
  dockmark [--port N]                      serve the app on localhost (port ${DEFAULT_PORT})
  dockmark check FILE [--for ID] [--json]  print the findings of the import, and of one output
  dockmark build FILE --out DIR            write every output that is ready; --out - prints one
      [--only ID,ID] [--format pdf|zpl] [--dpi 203|300|600] [--stock STOCK] [--copy COPY] [--per-page 1|2]
      [--user-id WAWF-ID] [--sender-id EDI-ID] [--control-number N] [--settings FILE]
      [--purpose original|draft|replace|void] [--together] [--udf-layout FILE]
      [--turn] [--offset=X,Y] [--shelf-date MM/YY]

--stock, --dpi and --format also take single kinds: --stock 4x6,unit-labels=3x2
Ids: ${OUTPUT_IDS}
Exit status: 0 done, 1 the data has errors, 2 a wrong call or an unreadable file.`;

const text = { type: 'string' } as const;
const flag = { type: 'boolean' } as const;

const JOB_FLAGS = {
  format: text,
  dpi: text,
  stock: text,
  turn: flag,
  offset: text,
  'shelf-date': text,
  copy: text,
  'per-page': text,
  'user-id': text,
  'sender-id': text,
  settings: text,
  purpose: text,
  'udf-layout': text,
};
const COMMANDS = {
  serve: { port: text },
  check: { ...JOB_FLAGS, for: text, json: flag },
  build: { ...JOB_FLAGS, out: text, only: text, 'control-number': text, together: flag },
};

export type Flags = Partial<Record<string, string | boolean>>;

export interface Call {
  command: keyof typeof COMMANDS;
  file: string;
  flags: Flags;
}

export function parseCall(args: string[]): Call {
  const [first = '', ...rest] = args;
  const command = first === 'check' || first === 'build' ? first : 'serve';
  if (command === 'serve' && first && !first.startsWith('-'))
    throw new Refusal(`"${first}" is not a command.\n\n${USAGE}`);
  let parsed;
  try {
    parsed = parseArgs({
      args: command === 'serve' ? args : rest,
      options: COMMANDS[command],
      allowPositionals: command !== 'serve',
    });
  } catch (cause) {
    throw new Refusal(`${(cause as Error).message.split('. To specify')[0]}\n\n${USAGE}`);
  }
  if (command !== 'serve' && parsed.positionals.length !== 1)
    throw new Refusal(`${command} takes one file.\n\n${USAGE}`);
  return { command, file: parsed.positionals[0] ?? '', flags: parsed.values as Flags };
}

export function wholeNumber(flags: Flags, name: string, least: number, most: number): number | undefined {
  if (flags[name] === undefined) return undefined;
  const value = /^\d+$/.test(String(flags[name])) ? Number(flags[name]) : NaN;
  if (!(value >= least && value <= most))
    throw new Refusal(`--${name} takes a whole number from ${least} to ${most}.`);
  return value;
}

function readSettingsFile(path: string): object {
  try {
    const stored: unknown = JSON.parse(decodeText(readFileSync(path)).text);
    if (typeof stored !== 'object' || !stored || Array.isArray(stored))
      throw new Error('it must hold one JSON object');
    return stored;
  } catch (cause) {
    throw new Refusal(`Cannot read the settings in ${path}: ${(cause as Error).message}`);
  }
}

const SETTING_FLAGS: Record<string, keyof Settings> = {
  'user-id': 'wawfUserId',
  'sender-id': 'senderId',
};

/** The settings file, with the flags laid over it. */
function settingsOf(flags: Flags): Settings {
  const given = Object.entries(SETTING_FLAGS).filter(([name]) => flags[name] !== undefined);
  const overrides = Object.fromEntries(given.map(([name, key]) => [key, flags[name]]));
  const stored = flags.settings === undefined ? {} : readSettingsFile(String(flags.settings));
  const layout =
    flags['udf-layout'] === undefined ? {} : { udfLayout: readSettingsFile(String(flags['udf-layout'])) };
  const result = v.safeParse(v.strictObject(SETTINGS.entries), { ...stored, ...layout, ...overrides });
  if (result.success) return withPrinterFlags(result.output, flags);

  const [issue] = result.issues;
  const key = v.getDotPath(issue) ?? '';
  const source = (key.startsWith('udfLayout') && flags['udf-layout']) || flags.settings;
  throw new Refusal(`"${key}" in ${source} ${faultOf(issue)}.`);
}

function choice<Name extends string>(
  flags: Flags,
  name: string,
  choices: Record<Name, string>,
  fallback: Name,
): Name {
  const chosen = String(flags[name] ?? fallback);
  if (!Object.hasOwn(choices, chosen))
    throw new Refusal(`--${name} must be one of ${Object.keys(choices).join(', ')}.`);
  return chosen as Name;
}

export function jobOf(flags: Flags): Job {
  return {
    ...momentOf(new Date()),
    settings: settingsOf(flags),
    options: {
      ...DEFAULT_OPTIONS,
      copy: choice(flags, 'copy', COPIES, DEFAULT_OPTIONS.copy),
      purpose: choice(flags, 'purpose', PURPOSES, DEFAULT_OPTIONS.purpose),
      perPage: wholeNumber(flags, 'per-page', 1, 2) === 1 ? 1 : 2,
    },
    controlNumber: 1,
  };
}
