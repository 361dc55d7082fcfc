import type { ContractDocument } from '../../model/document/record';
import { memoized } from '../../model/values/memo';
import { eachValue } from '../../model/document/paths';
import { squashed } from '../../model/values/text';

const pathsByValue = memoized((document: ContractDocument) => {
  const paths = new Map<string, string[]>();
  eachValue(document, (value, path) => {
    for (const key of new Set([value, ...value.split('\n')].map(squashed)))
      if (!paths.get(key)?.push(path)) paths.set(key, [path]);
  });
  return paths;
});

/** The field that an element's text came from, when only one holds it. */
export function fieldHolding(document: ContractDocument, text: string): string | undefined {
  const [path, other] = (squashed(text) && pathsByValue(document).get(squashed(text))) || [];
  return other ? undefined : path;
}
