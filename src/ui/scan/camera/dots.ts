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
