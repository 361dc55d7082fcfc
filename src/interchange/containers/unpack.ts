import { Refusal } from '../../model/finding';
import { LIMITS, refuseOversize } from '../../model/limits';
import { distinctNames } from '../../model/values/file-name';
import { wrapperOf } from './detect';
import { mailContainer } from './mail';
import { OverLimit, Tally, baseName, type Container, type Member } from './member';
import { zipContainer } from './zip';

const DIRECTORY_ENTRY_BYTES = 128;
const MAIL_STREAM = /^__(substg|nameid_version|properties_version|attach_version)1\.0/;
const UNDERSCORE = 0x5f;

/** Whether a compound file names a stream as Outlook does. It spares a workbook from being parsed twice. */
function namesMailStream(bytes: Uint8Array): boolean {
  const decoder = new TextDecoder('utf-16le');
  for (let at = 0; at < bytes.length; at += DIRECTORY_ENTRY_BYTES)
    if (bytes[at] === UNDERSCORE && MAIL_STREAM.test(decoder.decode(bytes.subarray(at, at + 64))))
      return true;
  return false;
}

/** The container that some bytes are, if any. Each library loads outside the code that judges the file. */
async function containerIn(bytes: Uint8Array): Promise<Container | undefined> {
  const wrapper = wrapperOf(bytes);
  if (!wrapper) return undefined;
  refuseOversize(bytes.length);
  if (wrapper === 'zip') return zipContainer(bytes);
  if (wrapper === 'mail') return mailContainer(async () => (await import('./eml')).emlMembers(bytes));
  return namesMailStream(bytes) ? (await import('./msg')).msgContainer(bytes) : undefined;
}

export interface InnerFile {
  name: string;
  bytes: Uint8Array;
}

export interface Unpacked {
  files: InnerFile[];
  leftOut: { name: string; reason: string }[];
}

const TOO_DEEP = `Dockmark opens ZIPs and e-mails only ${LIMITS.unpackedDepth} deep, and this one lies deeper. Take it out, and drop it by itself.`;

class Unpacking {
  readonly result: Unpacked = { files: [], leftOut: [] };
  private readonly tally = new Tally();
  /** Two folders may each hold a file of the same name. */
  private readonly distinct = distinctNames();

  async takeAll(container: Container, depth: number): Promise<void> {
    if (depth > LIMITS.unpackedDepth) throw new Refusal(TOO_DEEP);
    const members = await container.members();
    if (!members.length) throw new Refusal(container.whenEmpty);
    this.tally.addMembers(members.length);
    for (const member of members) await this.take(member, depth);
  }

  private async take(member: Member, depth: number): Promise<void> {
    const name = baseName(member.name);
    try {
      const content = member.open((count) => this.tally.addBytes(count));
      if ('members' in content) return await this.takeAll(content, depth + 1);
      const inner = await containerIn(content);
      if (inner) await this.takeAll(inner, depth + 1);
      else this.result.files.push({ name: this.distinct(name), bytes: content });
    } catch (cause) {
      if (!(cause instanceof Refusal) || cause instanceof OverLimit) throw cause;
      this.result.leftOut.push({ name: this.distinct(name), reason: cause.message });
    }
  }
}

/**
 * The files in a ZIP or an e-mail, whatever it is called, or nothing for any other file.
 * Throws a `Refusal` for one that is damaged, empty or past a limit.
 */
export async function unpack(file: InnerFile): Promise<Unpacked | undefined> {
  const container = await containerIn(file.bytes);
  if (!container) return undefined;
  const unpacking = new Unpacking();
  await unpacking.takeAll(container, 1);
  return unpacking.result;
}
