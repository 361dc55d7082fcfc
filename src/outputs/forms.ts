import { dd1149 } from '../forms/dd1149/dd1149';
import { dd1348 } from '../forms/dd1348/dd1348';
import { dd250 } from '../forms/dd250/dd250';
import { sf1034 } from '../forms/sf1034/sf1034';
import { formOf, type ContractDocument } from '../model/document/record';
import { FORM_TYPES, type FormType } from '../model/fields/field';
import { checkDd1149, checkDd1348, checkDd250, checkSf1034 } from '../rules/forms';
import { FONT, LABEL } from './character-set';
import { FOR_THE_PACKER, allBut, type Output } from './output';

export const OTHER_KIND = 'The document is of another kind';

/** An output that belongs to these form types. */
export const onlyFor =
  (...forms: FormType[]) =>
  (document: ContractDocument): string | undefined =>
    forms.includes(formOf(document)) ? undefined : `${OTHER_KIND}: ${FORM_TYPES[formOf(document)]}.`;

const FORM = {
  group: 'Forms',
  reads: allBut(
    'emails',
    'attachments',
    'packs',
    'lines.packDate',
    'lines.shelfDate',
    'lines.unitPack',
    'lines.wawfUnit',
    FOR_THE_PACKER,
  ),
  characterSet: () => FONT,
} satisfies Partial<Output>;

export const FORM_OUTPUTS: Output[] = [
  {
    ...FORM,
    id: 'dd250',
    title: 'DD 250',
    unneeded: onlyFor('DD250'),
    check: (document, { options }) => checkDd250(document, options.copy),
    produce: (document, { options }) => ({
      kind: 'drawing',
      format: 'pdf',
      drawing: dd250(document, options.copy),
    }),
  },
  {
    ...FORM,
    id: 'dd1149',
    title: 'DD 1149',
    unneeded: onlyFor('DD1149'),
    check: checkDd1149,
    produce: (document) => ({ kind: 'drawing', format: 'pdf', drawing: dd1149(document) }),
  },
  {
    ...FORM,
    id: 'dd1348',
    title: 'DD 1348-1A',
    unneeded: onlyFor('DD1348'),
    // Its values go into bar codes too.
    characterSet: () => ({ ...LABEL, name: "this form's bar codes" }),
    check: checkDd1348,
    produce: (document, { options }) => ({
      kind: 'drawing',
      format: 'pdf',
      drawing: dd1348(document, options.perPage),
    }),
  },
  {
    ...FORM,
    id: 'sf1034',
    title: 'SF 1034',
    unneeded: onlyFor('SF1034'),
    check: checkSf1034,
    produce: (document) => ({ kind: 'drawing', format: 'pdf', drawing: sf1034(document) }),
  },
];
