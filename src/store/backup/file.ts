import { version as release } from '../../../package.json';
import * as v from 'valibot';
import { asRow } from '../../model/document/record';
import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import type { Progress } from '../../model/values/progress';
import { lookUp } from '../../model/values/text';
import { SIGNPOST } from '../formats/tables';
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  HEADER,
  ROWS,
  ROW_KINDS,
  acceptedRows,
  upgradedRows,
  type Backup,
  type FoundRows,
  type RowKind,
} from './contents';

type Limits = Record<'backupBytes' | 'backupGrowth' | 'backupRecord', number>;

/** What a record counts for beside its text, so that a flood of tiny ones also meets the limit. */
const RECORD_COST = 500;
const LONGEST_HEADER = 10_000;
const TURN_MS = 100;

/** Call the result often during long work: now and then it lets a page paint, and take a click on Cancel. */
function turnTaker(): () => Promise<void> {
  let since = performance.now();
  return async () => {
    if (performance.now() - since < TURN_MS || globalThis.document?.hidden !== false) return;
    await new Promise((resolve) => setTimeout(resolve));
    since = performance.now();
  };
}

function toBase64(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary);
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = binary.charCodeAt(i);
  return bytes;
}

function lineOf(kind: RowKind, row: object, { backupRecord }: Limits): string {
  const { bytes } = asRow(row);
  const line = JSON.stringify([kind, bytes instanceof Uint8Array ? { ...row, bytes: toBase64(bytes) } : row]);
  if (line.length > backupRecord) throw new Refusal(`A record among the ${kind} is too large for a backup.`);
  return `${line}\n`;
}

/** Lengthens a gzip file with a comment, which follows its ten-byte header (RFC 1952, 2.3.1). */
async function padded(file: Blob, size: number): Promise<Blob> {
  const header = new Uint8Array(await file.slice(0, 10).arrayBuffer());
  const FCOMMENT = 0x10;
  header.set([FCOMMENT], 3);
  return new Blob([header, new Uint8Array(size - file.size).fill(0x20), '\0', file.slice(10)]);
}

/** JSON lines under gzip, whose checksum shows any damage: a header, `[kind, row]` for each row, and their count. */
export async function writeBackup(
  { rows, ...header }: Backup,
  onProgress?: Progress,
  limits: Limits = LIMITS,
): Promise<Blob> {
  const all = ROW_KINDS.flatMap((kind) => rows[kind].map((row): [RowKind, object] => [kind, row]));
  const gzip = new CompressionStream('gzip');
  const writer = gzip.writable.getWriter();
  const encoder = new TextEncoder();
  const takeTurn = turnTaker();
  const packed = new Response(gzip.readable).blob();
  // A full disk rejects this promise first. That can be ignored here, since the next write fails too.
  packed.catch(() => undefined);
  let cost = 0;
  const write = (line: string): Promise<void> => {
    cost += line.length + RECORD_COST;
    return writer.write(encoder.encode(line));
  };
  try {
    await write(
      `${JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, release, ...header })}\n`,
    );
    for (const [i, [kind, row]] of all.entries()) {
      onProgress?.(i / all.length);
      await write(lineOf(kind, row, limits));
      await takeTurn();
    }
    await write(`["end",${all.length}]\n`);
    await writer.close();
  } catch (cause) {
    await writer.abort().catch(() => undefined);
    throw cause;
  }
  const file = await packed;
  // A huge backup that packs very well would be taken for a decompression bomb.
  return cost > allowanceOf(file, limits) ? padded(file, Math.ceil(cost / limits.backupGrowth)) : file;
}

const allowanceOf = ({ size }: Blob, limits: Limits): number =>
  Math.max(limits.backupBytes, size * limits.backupGrowth);

const damaged = (cause: string): Refusal => new Refusal(`This backup is damaged: ${cause}.`);
const NOT_A_BACKUP = 'This is not a Dockmark backup.';
const TOO_LARGE = 'it unpacks to far more than a backup of its size can hold';

/** A drive that fails is no damage to the backup. */
const bytesOf = (part: Blob): Promise<Uint8Array<ArrayBuffer>> =>
  part.arrayBuffer().then(
    (buffer) => new Uint8Array(buffer),
    (cause) =>
      Promise.reject(
        new Refusal('The browser could not read this file. Copy it to this computer, and try again.', {
          cause,
        }),
      ),
  );

async function* linesOf(file: Blob, limits: Limits, onProgress?: Progress): AsyncGenerator<string> {
  let offset = 0;
  let unread: unknown;
  // In small slices, since each is unpacked whole before the limit can be checked.
  const slices = new ReadableStream<BufferSource>({
    async pull(controller) {
      if (offset >= file.size) return controller.close();
      const slice = file.slice(offset, (offset += 2 ** 16));
      controller.enqueue(await bytesOf(slice).catch((cause) => Promise.reject((unread = cause))));
    },
  });
  const reader = slices
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  const next = (): ReturnType<typeof reader.read> =>
    reader
      .read()
      .catch(() => Promise.reject(unread ?? damaged('it is cut short, or some of its bytes have changed')));
  const allowance = allowanceOf(file, limits);
  const takeTurn = turnTaker();
  let open = '';
  let cost = 0;
  let isFirst = true;
  try {
    for (let chunk = await next(); !chunk.done; chunk = await next()) {
      const [rest = '', ...lines] = chunk.value.split('\n');
      cost += chunk.value.length + lines.length * RECORD_COST;
      open += rest;
      if (isFirst && open.length > LONGEST_HEADER) throw new Refusal(NOT_A_BACKUP);
      if (cost > allowance || open.length > limits.backupRecord) throw damaged(TOO_LARGE);
      for (const line of lines) {
        yield open;
        open = line;
        isFirst = false;
      }
      onProgress?.(Math.min(1, offset / file.size));
      await takeTurn();
    }
  } finally {
    await reader.cancel().catch(() => undefined);
  }
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function readHeader(line: string): v.InferOutput<typeof HEADER> {
  const { format, version } = asRow(parsed(line));
  if (format !== BACKUP_FORMAT) throw new Refusal(NOT_A_BACKUP);
  if (Number(version) > BACKUP_VERSION)
    throw new Refusal(
      `This backup was made by a newer Dockmark (format ${version}; this one reads ${BACKUP_VERSION}). Update Dockmark first.`,
    );
  const header = v.safeParse(HEADER, parsed(line));
  if (!header.success) throw damaged('its header is incomplete');
  return header.output;
}

/** Checks a row but returns it whole: a row of an earlier format has fields that the current schema would drop. */
function readRow(kind: string, stored: unknown, number: number): unknown {
  const schema = lookUp(ROWS, kind);
  if (!schema) throw damaged(`record ${number} cannot be read`);
  const { bytes } = asRow(stored);
  const isFile =
    typeof bytes === 'string' && bytes.length % 4 === 0 && !/[^A-Za-z0-9+/=]|=[^=]|===/.test(bytes);
  const whole = isFile ? { ...asRow(stored), bytes: fromBase64(bytes) } : stored;
  const row = v.safeParse(schema, whole);
  if (!row.success)
    throw damaged(
      `record ${number}, among the ${kind}, has no valid ${v.getDotPath(row.issues[0]) ?? 'contents'}`,
    );
  return whole;
}

/** Reads and checks the whole file. Throws a `Refusal` with the cause. */
export async function readBackup(
  file: Blob,
  onProgress?: Progress,
  limits: Limits = LIMITS,
): Promise<Backup> {
  const [first, second] = await bytesOf(file.slice(0, 2));
  if (first !== 0x1f || second !== 0x8b) throw new Refusal(NOT_A_BACKUP);
  let header: ReturnType<typeof readHeader> | undefined;
  const found: FoundRows = {};
  let count = 0;
  let stated: unknown;
  for await (const line of linesOf(file, limits, onProgress)) {
    if (!header) {
      header = readHeader(line);
      continue;
    }
    const [kind, row] = [parsed(line)].flat();
    if (kind === 'end') stated = row;
    else {
      const read = readRow(String(kind), row, ++count);
      (found[kind as RowKind] ??= []).push(read);
    }
  }
  if (!header) throw new Refusal(NOT_A_BACKUP);
  if (stated !== count) throw damaged('some of its records are missing');
  const { createdAt, isWhole, storeId, version } = header;
  if (version < 3 && found.documents?.some((row) => asRow(row).id === SIGNPOST.id))
    throw new Refusal(
      'This backup was made in a tab of an earlier Dockmark, after the update, so it lacks your records. Reload that tab, and back up again.',
    );
  return { createdAt, isWhole, storeId, rows: acceptedRows(version < 3 ? upgradedRows(found) : found) };
}
