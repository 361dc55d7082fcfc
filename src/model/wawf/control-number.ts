const EPOCH = Date.UTC(2026, 0, 1);

/** The app counts from 1 and the command from half way, so that the two never meet. */
const FIRST = { app: 1, command: 500_000_000 };

/**
 * The interchange control number after `last`. It is never below the seconds since 2026,
 * so a counter that was lost, or restored from an old backup, still does not go back.
 */
export const nextControlNumber = (last: number, nowMs: number, user: keyof typeof FIRST): number =>
  Math.max(last + 1, FIRST[user] + Math.max(0, Math.floor((nowMs - EPOCH) / 1000) % FIRST.command));

/** The RFID serial after `last`: never below the fiftieths of a second since 2026, which fit its 36 bits until 2069. */
export const nextTagSerial = (last: number, nowMs: number): number =>
  Math.max(last + 1, Math.floor((nowMs - EPOCH) / 20));
