import type { Field, FormType } from '../../model/fields/field';

type Placed = Pick<Field, 'caption' | 'forms' | 'common'>;

export const isUsed = ({ forms }: Placed, form: FormType): boolean => !forms || forms.includes(form);

export const isCommon = (field: Placed, form: FormType): boolean =>
  isUsed(field, form) && (field.common === true || !!field.common?.includes(form));
