import { paySystemOf } from '../../model/billing';
import { formOf, type Shipment } from '../../model/document';
import { FORM_TYPES } from '../../model/fields/field';
import { linesTotal } from '../../model/shipment';

/** A receiving report alone is never paid, except where a purchase card pays outside WAWF. */
export const isCombo = (shipment: Shipment): boolean =>
  !!shipment.invoiceNumber || (!!linesTotal(shipment.lines)?.gt(0) && paySystemOf(shipment) !== 'CARD');

export const reportType = (shipment: Shipment): string =>
  `${shipment.repair === 'Y' ? 'Reparables ' : ''}${isCombo(shipment) ? 'Invoice and Receiving Report (COMBO)' : 'Receiving Report'}`;

const OTHER_TYPES: Partial<Record<keyof typeof FORM_TYPES, string>> = {
  DD1149: 'Property Transfer',
  SF1034: 'Cost Voucher',
  PBP: 'Performance Based Payment',
  CIF: 'Commercial Item Financing',
  SF1443: 'Progress Payment',
  CREDIT: 'Credit Invoice',
  SF270: 'Grant Voucher',
};

/** The sheet's first sentence. */
export function whatToCreate(document: Shipment): string {
  const other = OTHER_TYPES[formOf(document)];
  const caveat =
    other || isCombo(document) || paySystemOf(document) === 'CARD'
      ? ''
      : ' It is not paid until it is invoiced.';
  return `In WAWF, create: ${other ?? reportType(document)}.${caveat}`;
}
