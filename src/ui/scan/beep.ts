let audio: AudioContext | undefined;

/** A short high note for a good scan and a long low one for a bad: the clerk is looking at the box, not the screen. */
export function beep(isGood: boolean): void {
  audio ??= new AudioContext();
  const tone = new OscillatorNode(audio, {
    frequency: isGood ? 1320 : 180,
    type: isGood ? 'sine' : 'square',
  });
  tone.connect(new GainNode(audio, { gain: 0.15 })).connect(audio.destination);
  tone.start();
  tone.stop(audio.currentTime + (isGood ? 0.08 : 0.45));
}
