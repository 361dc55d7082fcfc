import { dd250 } from '../forms/dd250/dd250';
import { formOf, type Shipment } from '../model/document';
import { FORM_TYPES, type FormType } from '../model/fields/field';
import { checkDd250 } from '../rules/forms';
import { allBut, type Output } from './output';
import { FONT } from './repertoire';

/** An output that belongs to these form types. */
export const onlyFor =
  (...forms: FormType[]) =>
  (shipment: Shipment): string | undefined =>
    forms.includes(formOf(shipment)) ? undefined : `The document is a ${FORM_TYPES[formOf(shipment)]}.`;

const FORM = {
  group: 'Forms',
  reads: allBut('emails', 'packs', 'lines.packDate', 'lines.unitPack', 'lines.wawfUnit'),
  repertoire: () => FONT,
} satisfies Partial<Output>;

export const FORM_OUTPUTS: Output[] = [
  {
    ...FORM,
    id: 'dd250',
    title: 'DD 250',
    unneeded: onlyFor('DD250'),
    check: (shipment, { options }) => checkDd250(shipment, options.copy),
    produce: (shipment, { options }) => ({
      kind: 'drawing',
      format: 'pdf',
      drawing: dd250(shipment, options.copy),
    }),
  },
];
