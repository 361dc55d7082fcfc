import type { Shipment } from '../../model/document';
import { memoized } from '../../model/memo';
import { eachValue } from '../../model/paths';
import { squashed } from '../../model/text';

const pathsByValue = memoized((shipment: Shipment) => {
  const paths = new Map<string, string[]>();
  eachValue(shipment, (value, path) => {
    for (const key of new Set([value, ...value.split('\n')].map(squashed)))
      if (!paths.get(key)?.push(path)) paths.set(key, [path]);
  });
  return paths;
});

/** The field that an element's text came from, when only one holds it. */
export function fieldHolding(shipment: Shipment, text: string): string | undefined {
  const [path, other] = (squashed(text) && pathsByValue(shipment).get(squashed(text))) || [];
  return other ? undefined : path;
}
