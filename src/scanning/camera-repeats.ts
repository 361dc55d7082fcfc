/** A label has left the picture when it has been missed for this long, and in this many frames. */
const GONE = { ms: 1500, frames: 5 };
/** A linear code has no check character, and its label's 2D symbol may be read a moment later. */
const STEADY = { ms: 600, frames: 2 };

export const isMessage = (text: string): boolean => text.startsWith('[)>');

const holds = (message: string, code: string): boolean =>
  message.split(/[\x1d\x1e]/).some((field) => field.endsWith(code));

/** The labels in one still picture: each 2D message, or else its linear codes as one label. */
export function labelsIn(codes: string[]): string[][] {
  const distinct = [...new Set(codes)];
  const messages = distinct.filter(isMessage);
  return messages.length ? messages.map((text) => [text]) : distinct.length ? [distinct] : [];
}

interface Sighting {
  firstAt: number;
  lastAt: number;
  seen: number;
  missed: number;
  isTaken: boolean;
  /** A linear code that has already put its label in a box. */
  isCounted?: boolean;
}

/** Turns a camera's frames, which show one label many times, into one scan for each label that is held up. */
export class Sightings {
  private readonly inView = new Map<string, Sighting>();

  /** `take` is given a label's codes, and says whether it counted them into a box. */
  constructor(private readonly take: (codes: string[]) => boolean) {}

  /** `codes` are those of one frame, the nearest to its middle first. */
  see(codes: string[], now: number): void {
    const aimedAt = codes.find(isMessage);
    this.follow(
      codes.filter((code) => !isMessage(code) || code === aimedAt || this.inView.has(code)),
      now,
    );
    const linear = [...this.inView].filter(([code]) => !isMessage(code));
    const message = aimedAt && this.inView.get(aimedAt);
    if (message) {
      const isCounted = linear.some(([code, { isCounted }]) => isCounted && holds(aimedAt, code));
      for (const [, sighting] of linear) Object.assign(sighting, { isTaken: true, isCounted: false });
      if (!message.isTaken && !isCounted) this.take([aimedAt]);
      message.isTaken = true;
      return;
    }
    const messages = [...this.inView.keys()].filter(isMessage);
    for (const [code, sighting] of linear) sighting.isTaken ||= messages.some((text) => holds(text, code));
    const fresh = linear.filter(([, { isTaken, seen }]) => !isTaken && seen >= STEADY.frames);
    if (!fresh.some(([, { firstAt }]) => now - firstAt >= STEADY.ms)) return;
    const isCounted = this.take(fresh.map(([code]) => code));
    for (const [, sighting] of fresh) Object.assign(sighting, { isTaken: true, isCounted });
  }

  /** A label stays in view for as long as any of its codes can be read. */
  private follow(codes: string[], now: number): void {
    const hasMessage = codes.some(isMessage);
    for (const [known, sighting] of this.inView) {
      const isRead = codes.includes(known);
      const isImplied = isMessage(known)
        ? !hasMessage && codes.some((code) => holds(known, code))
        : codes.some((code) => isMessage(code) && holds(code, known));
      if (isRead) sighting.seen++;
      if (isRead || isImplied) Object.assign(sighting, { lastAt: now, missed: 0 });
      else if (++sighting.missed >= GONE.frames && now - sighting.lastAt >= GONE.ms)
        this.inView.delete(known);
    }
    for (const code of codes) {
      if (!this.inView.has(code))
        this.inView.set(code, { firstAt: now, lastAt: now, seen: 1, missed: 0, isTaken: false });
    }
  }
}
