// Films labels for Chromium's fake camera, which plays a file of JPEG frames in a loop.
import { rmSync, writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { rasterise } from '../support/readers.js';

const FRAMES_A_SECOND = 30;

export const labelsOf = async (pdf, dpi = 203) =>
  (await rasterise(pdf, dpi)).map(({ width, height, data }) =>
    PNG.sync.write({ width, height, data: Buffer.from(data) }).toString('base64'),
  );

/** A label on cardboard as a JPEG: turned by `tilt` degrees, sheared, dimmed and out of focus. */
export async function photograph(page, label, tilt = 0) {
  const address = await page.evaluate(
    async ([png, degrees]) => {
      const canvas = Object.assign(document.createElement('canvas'), { width: 1440, height: 1080 });
      const context = canvas.getContext('2d');
      context.fillStyle = '#a98a62';
      context.fillRect(0, 0, 1440, 1080);
      const image = await createImageBitmap(new Blob([Uint8Array.from(atob(png), (c) => c.charCodeAt(0))]));
      const scale = Math.min(1100 / image.width, 1020 / image.height);
      context.translate(720, 540);
      context.rotate((degrees * Math.PI) / 180);
      context.transform(scale, 0, 0.03, scale, 0, 0);
      context.filter = 'blur(0.7px) contrast(0.75)';
      context.drawImage(image, -image.width / 2, -image.height / 2);
      return canvas.toDataURL('image/jpeg', 0.8);
    },
    [label, tilt],
  );
  return Buffer.from(address.split(',')[1], 'base64');
}

/** Each picture is held up for some seconds. The file is read when the camera starts. */
export function film(path, pictures, seconds = 1.5) {
  // A camera that is still closing has the old file mapped, and would crash if it shrank.
  rmSync(path, { force: true });
  writeFileSync(path, Buffer.concat(pictures.flatMap((jpeg) => Array(seconds * FRAMES_A_SECOND).fill(jpeg))));
}
