import { boundsOf } from '../../src/drawing/bar-codes';
import { CAP_HEIGHT, textWidth } from '../../src/drawing/font';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { job } from './documents';

/** An output's pages as data. */
export function pagesOf(id, shipment, ...rest) {
  const documentCheck = new DocumentCheck(shipment, job(...rest));
  const output = outputById(id);
  return output
    .produce(documentCheck.spelledFor(output).document, documentCheck.job)
    .drawing.pages.map((page) => page());
}

function inkOf(mark) {
  if (mark.kind !== 'text') return mark.kind === 'symbol' ? boundsOf(mark) : mark;
  const length = textWidth(mark.text, mark.size, mark.bold) * (mark.squeeze ?? 1);
  const rise = mark.size * CAP_HEIGHT;
  const drop = /[gjpqy,;()]/.test(mark.text) ? mark.size * 0.2 : 0;
  return mark.upward
    ? { x: mark.x - rise, y: mark.y - length, width: rise + drop, height: length }
    : { x: mark.x, y: mark.y - rise, width: length, height: rise + drop };
}

const meet = (a, b) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > 0.05 &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > 0.05;

/** Text or bars that leave the page, or touch a rule or each other. A stamp's hollow letters may cross the form. */
export function collisions({ width, height, marks }) {
  const inked = marks
    .filter(({ outline }) => !outline)
    .map((mark) => ({ ...inkOf(mark), kind: mark.kind, name: mark.text ?? mark.kind }));
  return inked.flatMap((a, i) => [
    ...(a.x < 0 || a.y < 0 || a.x + a.width > width || a.y + a.height > height
      ? [`${a.name} leaves the page`]
      : []),
    ...inked
      .slice(0, i)
      .filter((b) => (a.kind !== 'rule' || b.kind !== 'rule') && meet(a, b))
      .map((b) => `${a.name} meets ${b.name}`),
  ]);
}
