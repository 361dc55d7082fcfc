import { PNG } from 'pngjs';
import { ready } from 'zpl-renderer-js';

/** ZPL labels as RGBA pixels, drawn by Zebrash. */
export async function rasteriseZpl(zpl, dpi) {
  const { api } = await ready;
  const dotsPerMm = Math.round(dpi / 25.4);
  const [width, height] = [/\^PW(\d+)/, /\^LL(\d+)/].map(
    (command) => Number(command.exec(zpl)[1]) / dotsPerMm,
  );
  const images = await api.zplToBase64MultipleAsync(zpl, width, height, dotsPerMm);
  return images.map((image) => PNG.sync.read(Buffer.from(image, 'base64')));
}
