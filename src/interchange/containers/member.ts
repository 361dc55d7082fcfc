import { Refusal } from '../../model/finding';

/** Is told of bytes as they come out, and throws when they are too many. */
export type CountBytes = (bytes: number) => void;

/** Something in a container, not yet taken out. */
export interface Member {
  name: string;
  /** Its bytes, or the members of a mail that has no bytes of its own. A `Refusal` says why it cannot be given. */
  open: (count: CountBytes) => Uint8Array | Container;
}

export interface Container {
  members: () => Promise<Member[]>;
  /** What to say when it has none. */
  whenEmpty: string;
}

export const memberOf = (name: string, bytes: Uint8Array): Member => ({
  name,
  open: (count) => {
    count(bytes.length);
    return bytes;
  },
});

export const refusedMember = (name: string, reason: string): Member => ({
  name,
  open: () => {
    throw new Refusal(reason);
  },
});
