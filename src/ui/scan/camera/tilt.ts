const SAMPLE_STEP = 3;

/**
 * How far a picture's edges are turned from the upright, in radians, within an eighth of a turn either way.
 * A label's bars and rules lie at right angles, so their directions agree once they are multiplied by four.
 */
export function tiltOf({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): number {
  const green = (x: number, y: number): number => data[(y * width + x) * 4 + 1] ?? 0;
  let [cosines, sines] = [0, 0];
  for (let y = 1; y < height - 1; y += SAMPLE_STEP) {
    for (let x = 1; x < width - 1; x += SAMPLE_STEP) {
      // Scharr's weights, which favour no direction.
      const falling = green(x + 1, y + 1) - green(x - 1, y - 1);
      const rising = green(x + 1, y - 1) - green(x - 1, y + 1);
      const across = 10 * (green(x + 1, y) - green(x - 1, y)) + 3 * (falling + rising);
      const down = 10 * (green(x, y + 1) - green(x, y - 1)) + 3 * (falling - rising);
      const strength = across * across + down * down;
      if (!strength) continue;
      const cosine = across * across - down * down;
      const sine = 2 * across * down;
      cosines += (cosine * cosine - sine * sine) / strength;
      sines += (2 * cosine * sine) / strength;
    }
  }
  return Math.atan2(sines, cosines) / 4;
}
