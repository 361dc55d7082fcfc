#!/usr/bin/env node
import { version } from '../../package.json';
import { Refusal } from '../model/finding';
import { USAGE, parseCall } from './arguments';
import { buildFiles } from './build';
import { check } from './check';
import { serve } from './serve';

const COMMANDS = { serve, check, build: buildFiles };

async function run(args: string[]): Promise<number> {
  const wantsHelp = args[0] === 'help' || args.includes('--help') || args.includes('-h');
  if (wantsHelp || args[0] === '--version') {
    console.log(wantsHelp ? USAGE : version);
    return 0;
  }
  const call = parseCall(args);
  return COMMANDS[call.command](call);
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (cause: NodeJS.ErrnoException) => process.exit(cause.code === 'EPIPE' ? 0 : 2));

try {
  process.exitCode = await run(process.argv.slice(2));
} catch (cause) {
  console.error(cause instanceof Refusal ? `dockmark: ${cause.message}` : cause);
  process.exitCode = 2;
}
