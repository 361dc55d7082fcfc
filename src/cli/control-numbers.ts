import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { nextControlNumber } from '../model/wawf/control-number';
import { Refusal } from '../model/finding';

const KEPT = 200;

const folder = (): string =>
  join(
    process.env.XDG_STATE_HOME || process.env.LOCALAPPDATA || join(homedir(), '.local', 'state'),
    'dockmark',
    'control-numbers',
  );

/** A number is taken by creating a file of its name, which only one of several running commands can do. */
export function takeControlNumber(): number {
  try {
    mkdirSync(folder(), { recursive: true });
    const taken = readdirSync(folder())
      .map(Number)
      .filter(Number.isInteger)
      .sort((a, b) => b - a);
    const number = nextControlNumber(taken[0] ?? 0, Date.now(), 'command');
    writeFileSync(join(folder(), String(number)), '', { flag: 'wx' });
    for (const old of taken.slice(KEPT)) rmSync(join(folder(), String(old)), { force: true });
    return number;
  } catch (cause) {
    const { code, syscall, message } = cause as NodeJS.ErrnoException;
    if (code === 'EEXIST' && syscall === 'open') return takeControlNumber();
    throw new Refusal(
      `Cannot keep control numbers in ${folder()} (${message}). Give one with --control-number.`,
    );
  }
}
