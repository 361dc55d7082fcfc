import type { ContractDocument } from '../document/record';
import { captionAt, compare, valueAt, withValue, type Difference } from '../document/paths';
import { listed } from '../values/text';

/** The values that a change at `path` cleared or replaced elsewhere. */
export const replacedBy = (path: string, before: ContractDocument, after: ContractDocument): Difference[] =>
  compare(before, after).filter(
    (change): change is Difference =>
      !('list' in change) &&
      change.path !== path &&
      !!change.before &&
      !/^(packs|comments)/.test(change.path),
  );

/** Puts displaced values back, wherever nothing has been typed over them since. */
export const withPutBack = (document: ContractDocument, replaced: Difference[]): ContractDocument =>
  replaced.reduce(
    (document, { path, before, after }) =>
      valueAt(document, path) === after ? withValue(document, path, before) : document,
    document,
  );

/** `Ship to code changed, so the ship to address was cleared.` */
export function replacedText(path: string, document: ContractDocument, replaced: Difference[]): string {
  const nameOf = ({ path: at }: Difference): string =>
    at.startsWith('parties')
      ? captionAt(document, at.replace(/\w+$/, 'code')).replace(/code$/, 'address')
      : captionAt(document, at).replace(/ of line .*/, '');
  const names = [...new Set(replaced.map(nameOf))].map((name) =>
    name.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase()),
  );
  const cleared = replaced.filter(({ after }) => !after).length;
  const outcome = cleared === replaced.length ? 'cleared' : cleared ? 'replaced or cleared' : 'replaced';
  return `${captionAt(document, path)} changed, so the ${listed(names)} ${names.length > 1 ? 'were' : 'was'} ${outcome}.`;
}
