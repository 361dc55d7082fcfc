import type { Shipment } from '../document';
import { captionAt, compare, valueAt, withValue, type Difference } from '../paths';
import { listed } from '../text';

/** The values that a change at `path` cleared or replaced elsewhere. */
export const displacedBy = (path: string, before: Shipment, after: Shipment): Difference[] =>
  compare(before, after).filter(
    (change): change is Difference =>
      !('list' in change) && change.path !== path && !!change.before && !change.path.startsWith('packs'),
  );

/** Puts displaced values back, wherever nothing has been typed over them since. */
export const withPutBack = (shipment: Shipment, displaced: Difference[]): Shipment =>
  displaced.reduce(
    (document, { path, before, after }) =>
      valueAt(document, path) === after ? withValue(document, path, before) : document,
    shipment,
  );

/** `Ship to code changed, so the ship to address was cleared.` */
export function displacedText(path: string, shipment: Shipment, displaced: Difference[]): string {
  const nameOf = ({ path: at }: Difference): string =>
    at.startsWith('parties')
      ? captionAt(shipment, at.replace(/\w+$/, 'code')).replace(/code$/, 'address')
      : captionAt(shipment, at).replace(/ of line .*/, '');
  const names = [...new Set(displaced.map(nameOf))].map((name) =>
    name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()),
  );
  const cleared = displaced.filter(({ after }) => !after).length;
  const outcome = cleared === displaced.length ? 'cleared' : cleared ? 'replaced or cleared' : 'replaced';
  return `${captionAt(shipment, path)} changed, so the ${listed(names)} ${names.length > 1 ? 'were' : 'was'} ${outcome}.`;
}
