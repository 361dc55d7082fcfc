import type { Field, Fields, FormType } from '../../model/fields/field';

type Placed = Pick<Field, 'caption' | 'forms' | 'common'>;

export const isUsed = ({ forms }: Placed, form: FormType): boolean => !forms || forms.includes(form);

export const isCommon = (field: Placed, form: FormType): boolean =>
  isUsed(field, form) && (field.common === true || !!field.common?.includes(form));

/** Some of the catalogue's fields, for a screen that says for itself which it shows. */
export const chosenFields = <Key extends string>(
  catalogue: Record<Key, Field>,
  common: readonly Key[],
  rare: readonly Key[] = [],
): Fields =>
  Object.fromEntries(
    [...common, ...rare].map((key) => [
      key,
      { ...catalogue[key], forms: undefined, common: common.includes(key) || undefined },
    ]),
  );
