/** From the worst to the best. `next` tells the clerk to reach for another box. */
export const TONES = ['error', 'warning', 'next', 'good'] as const;
export type Tone = (typeof TONES)[number];

export interface Signal {
  tone: Tone;
  message: string;
}

/** Each note's pitch in Hz, and how many milliseconds it lasts. */
const TUNES: Record<Tone, { pitches: number[]; ms: number }> = {
  good: { pitches: [1320], ms: 80 },
  next: { pitches: [880, 1100, 1320], ms: 120 },
  warning: { pitches: [440, 440], ms: 160 },
  error: { pitches: [180], ms: 450 },
};
const REST_MS = 60;

let audio: AudioContext | undefined;

/** A phone lets a page make sound only after a touch, and a scan by camera does not count as a touch. */
export function wakeSound(): AudioContext {
  audio ??= new AudioContext();
  if (audio.state !== 'running') audio.resume().catch(() => undefined);
  return audio;
}

/** Sounds and vibrates, since the clerk is looking at the box and not at the screen. */
export function sound(tone: Tone): void {
  const { pitches, ms } = TUNES[tone];
  const context = wakeSound();
  pitches.forEach((frequency, i) => {
    const note = new OscillatorNode(context, { frequency, type: tone === 'error' ? 'square' : 'sine' });
    const start = context.currentTime + (i * (ms + REST_MS)) / 1000;
    note.connect(new GainNode(context, { gain: 0.15 })).connect(context.destination);
    note.start(start);
    note.stop(start + ms / 1000);
  });
  navigator.vibrate?.(pitches.flatMap(() => [ms, REST_MS]).slice(0, -1));
}
