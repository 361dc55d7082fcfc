import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { distinctNames } from '../../model/values/file-name';
import type { Container, Member } from './member';
import { baseName } from './names';
import { containerIn } from './open';
import { OverLimit, Tally } from './tally';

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
