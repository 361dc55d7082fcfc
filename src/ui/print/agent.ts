import * as v from 'valibot';
import { storedRow } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { ZEBRA, type Zebra } from '../../model/marking/printers';
import { listed } from '../../model/values/text';
import { isWebKit } from '../parts/device';
import { pause } from '../parts/waiting';
import { AGENT_ORIGINS } from './agent-origins';

/** The agent or a printer cannot take the labels. Its message is written for the user. */
export class PrinterFault extends Refusal {}

/** Long enough to answer the agent's own question, the first time that a site calls it. */
const PATIENCE_MS = 45_000;

const NO_AGENT = "Zebra's Browser Print does not answer. Install it on this computer, or start it.";
const NOT_TRUSTED =
  'Browser Print has no permission for this site. Answer Yes when it asks, or take the site off its blocked hosts.';
const NOT_ALLOWED =
  "The browser has no permission to reach Browser Print. Allow local network access in this site's settings.";
const NOT_SECURE =
  'The browser has no permission to reach Browser Print from a plain HTTP address. Open Dockmark by HTTPS, or on this computer.';

/** Safari lets no HTTPS page call a plain address, even on this computer. */
const agentOrigin = (): string =>
  isWebKit() && location.protocol === 'https:' ? AGENT_ORIGINS.secure : AGENT_ORIGINS.plain;

/** Chrome has had two names for this permission, and other browsers know neither. */
async function isAccessDenied(): Promise<boolean> {
  const answers = await Promise.allSettled(
    ['loopback-network', 'local-network-access'].map(async (name) =>
      navigator.permissions.query({ name: name as PermissionName }),
    ),
  );
  return answers.some((answer) => answer.status === 'fulfilled' && answer.value.state === 'denied');
}

/** A page is never told why a request failed. A `no-cors` request at least shows whether the agent is running. */
async function causeOfSilence(): Promise<string> {
  if (await isAccessDenied()) return NOT_ALLOWED;
  try {
    await fetch(`${agentOrigin()}/available`, { mode: 'no-cors', signal: AbortSignal.timeout(2000) });
    return NOT_TRUSTED;
  } catch {
    return isSecureContext ? NO_AGENT : NOT_SECURE;
  }
}

/** A body goes as plain text, which needs no preflight. */
async function call(
  path: string,
  signal: AbortSignal,
  body?: { device: Zebra; data?: string },
): Promise<string> {
  let response: Response;
  let text: string;
  try {
    response = await fetch(`${agentOrigin()}/${path}`, {
      signal: AbortSignal.any([signal, AbortSignal.timeout(PATIENCE_MS)]),
      ...(body && { method: 'POST', body: JSON.stringify(body) }),
    });
    text = await response.text();
  } catch (cause) {
    signal.throwIfAborted();
    if ((cause as Error).name !== 'TimeoutError') throw new PrinterFault(await causeOfSilence());
    throw new PrinterFault(
      'Browser Print did not answer in time. It may be asking whether to trust this site.',
    );
  }
  if (response.status === 401 || response.status === 403) throw new PrinterFault(NOT_TRUSTED);
  if (response.ok) return text;
  throw new PrinterFault(
    body
      ? `Browser Print cannot reach ${zebraName(body.device)}. Check that it is on and connected.`
      : NO_AGENT,
  );
}

export const zebraName = ({ name, uid }: Zebra): string => name || uid;

export async function listZebras(signal: AbortSignal): Promise<Zebra[]> {
  const { printer } = storedRow(await call('available', signal));
  return [printer].flat().flatMap((entry) => (v.is(ZEBRA, entry) ? v.parse(ZEBRA, entry) : []));
}

export const writeTo = (device: Zebra, data: string, signal: AbortSignal): Promise<string> =>
  call('write', signal, { device, data });

/** The error flags of ~HQES, from the lowest bit up. */
const FAULTS = [
  'is out of labels',
  'is out of ribbon',
  'has its head open',
  'has a cutter fault',
  'has a printhead that is too hot',
  'has a motor that is too hot',
  'has a bad printhead element',
  'cannot detect its printhead',
];
const STATUS = /ERRORS:\s*(\d)\s+[0-9A-F]{8}\s+([0-9A-F]{8})/gi;
const MOST_READS = 8;
const READ_GAP_MS = 250;

/** Throws unless the printer says that it has no fault. */
export async function checkState(device: Zebra, signal: AbortSignal): Promise<void> {
  await writeTo(device, '~HQES', signal);
  let answer = '';
  for (let reads = 0; reads < MOST_READS; reads++) {
    answer += await call('read', signal, { device });
    // An answer that nobody read may come before this one.
    const [, hasError, flags] = [...answer.matchAll(STATUS)].at(-1) ?? [];
    if (hasError === '0') return;
    if (flags) {
      const faults = FAULTS.filter((_, bit) => (parseInt(flags, 16) >>> bit) & 1);
      throw new PrinterFault(
        `${zebraName(device)} ${listed(faults) || 'is paused or has a fault: see its display'}.`,
      );
    }
    await pause(READ_GAP_MS);
  }
  throw new PrinterFault(
    `${zebraName(device)} does not say whether it is ready. Check that it is on and connected.`,
  );
}
