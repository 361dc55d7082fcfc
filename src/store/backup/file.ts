import * as v from 'valibot';
import { asRow } from '../../model/document';
import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { lookUp } from '../../model/text';
import {
  BACKUP_FORMAT,
  BACKUP_VERSION,
  HEADER,
  ROWS,
  ROW_KINDS,
  noRows,
  type Backup,
  type RowKind,
} from './contents';

type Progress = (fraction: number) => void;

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

/** JSON lines under gzip, whose checksum shows any damage: a header, `[kind, row]` for each row, and their count. */
export function writeBackup({ rows, ...header }: Backup, onProgress?: Progress): Promise<Blob> {
  const all = ROW_KINDS.flatMap((kind) => rows[kind].map((row): [RowKind, object] => [kind, row]));
  const lines = all.map(([kind, row], i) => {
    if (i % 200 === 0) onProgress?.(i / all.length);
    const { bytes } = asRow(row);
    return `${JSON.stringify([kind, bytes instanceof Uint8Array ? { ...row, bytes: toBase64(bytes) } : row])}\n`;
  });
  const first = JSON.stringify({ format: BACKUP_FORMAT, version: BACKUP_VERSION, ...header });
  const text = new Blob([`${first}\n`, ...lines, `["end",${lines.length}]\n`]);
  return new Response(text.stream().pipeThrough(new CompressionStream('gzip'))).blob();
}

const damaged = (cause: string): Refusal => new Refusal(`This backup is damaged: ${cause}.`);
const NOT_A_BACKUP = 'This is not a Dockmark backup.';
const TOO_LARGE = `This backup holds more than ${LIMITS.backupBytes / 2 ** 30} GB, which is more than Dockmark can restore.`;

async function* linesOf(file: Blob): AsyncGenerator<string> {
  const reader = file
    .stream()
    .pipeThrough(new DecompressionStream('gzip'))
    .pipeThrough(new TextDecoderStream())
    .getReader();
  const next = (): ReturnType<typeof reader.read> =>
    reader.read().catch(() => Promise.reject(damaged('it is cut short, or some of its bytes have changed')));
  let [open, size] = ['', 0];
  for (let chunk = await next(); !chunk.done; chunk = await next()) {
    size += chunk.value.length;
    if (size > LIMITS.backupBytes || open.length > LIMITS.backupBytes / 4) throw new Refusal(TOO_LARGE);
    const [rest = '', ...lines] = chunk.value.split('\n');
    open += rest;
    for (const line of lines) {
      yield open;
      open = line;
    }
  }
}

function parsed(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch {
    return undefined;
  }
}

function readHeader(line: string): Backup {
  const { format, version } = asRow(parsed(line));
  if (format !== BACKUP_FORMAT) throw new Refusal(NOT_A_BACKUP);
  if (Number(version) > BACKUP_VERSION)
    throw new Refusal(
      `This backup was made by a newer Dockmark (format ${version}; this one reads ${BACKUP_VERSION}). Update Dockmark first.`,
    );
  const header = v.safeParse(HEADER, parsed(line));
  if (!header.success) throw damaged('its header is incomplete');
  return { createdAt: header.output.createdAt, isWhole: header.output.isWhole, rows: noRows() };
}

function readRow(kind: string, stored: unknown, number: number): object {
  const schema = lookUp(ROWS, kind);
  if (!schema) throw damaged(`record ${number} cannot be read`);
  const { bytes } = asRow(stored);
  const isFile = typeof bytes === 'string' && bytes.length % 4 === 0 && !/[^A-Za-z0-9+/=]/.test(bytes);
  const row = v.safeParse(schema, isFile ? { ...asRow(stored), bytes: fromBase64(bytes) } : stored);
  if (!row.success)
    throw damaged(
      `record ${number}, among the ${kind}, has no valid ${v.getDotPath(row.issues[0]) ?? 'contents'}`,
    );
  return row.output;
}

/** Reads and checks the whole file. Throws a `Refusal` with the cause. */
export async function readBackup(file: Blob): Promise<Backup> {
  if (file.size > LIMITS.backupBytes) throw new Refusal(TOO_LARGE);
  const [first, second] = new Uint8Array(await file.slice(0, 2).arrayBuffer());
  if (first !== 0x1f || second !== 0x8b) throw new Refusal(NOT_A_BACKUP);
  let backup: Backup | undefined;
  let [count, stated]: [number, unknown] = [0, undefined];
  for await (const line of linesOf(file)) {
    if (!backup) {
      backup = readHeader(line);
      continue;
    }
    const [kind, row] = [parsed(line)].flat();
    if (kind === 'end') stated = row;
    else {
      const read = readRow(String(kind), row, ++count);
      (backup.rows[kind as RowKind] as object[]).push(read);
    }
  }
  if (!backup) throw new Refusal(NOT_A_BACKUP);
  if (stated !== count) throw damaged('some of its records are missing');
  return backup;
}
