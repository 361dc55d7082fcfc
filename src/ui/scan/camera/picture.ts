const SAMPLE_STEP = 3;

/**
 * How far a picture's edges are turned from the upright, in radians, within an eighth of a turn either way.
 * A label's bars and rules lie at right angles, so their directions agree once they are multiplied by four.
 */
export function tiltOf({ data, width, height }: Pick<ImageData, 'data' | 'width' | 'height'>): number {
  const green = (x: number, y: number): number => data[(y * width + x) * 4 + 1] ?? 0;
  let cosines = 0;
  let sines = 0;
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

type Picture = Pick<ImageData, 'data' | 'width' | 'height'>;

/** In pixels. The picture is tried at several sizes, so that at one of them this closes the gaps. */
const GROWTH = 2;

function darkestNearby(values: Uint8Array, step: number): Uint8Array {
  return values.map((own, i) => {
    let darkest = own;
    for (let by = -GROWTH; by <= GROWTH; by++) darkest = Math.min(darkest, values[i + by * step] ?? own);
    return darkest;
  });
}

/** A peened Data Matrix is made of dots that do not touch. This grows them into dark squares that do. */
export function growDots({ data, width, height }: Picture, areLight: boolean): void {
  const shades = new Uint8Array(width * height).map((_, i) =>
    areLight ? 255 - (data[4 * i + 1] ?? 0) : (data[4 * i + 1] ?? 0),
  );
  darkestNearby(darkestNearby(shades, 1), width).forEach((shade, i) => {
    data[4 * i] = data[4 * i + 1] = data[4 * i + 2] = shade;
  });
}
