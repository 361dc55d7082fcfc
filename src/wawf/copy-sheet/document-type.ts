import { paySystemOf } from '../../model/wawf/billing';
import { formOf, type ContractDocument } from '../../model/document/record';
import type { FormType } from '../../model/fields/field';
import { fullShipmentNumber, isFastPay } from '../../model/shipping/shipment';
import { webDocumentOf, type WebDocument } from '../../model/wawf/web-document';

const SHIPMENT_TYPES: Record<WebDocument, string> = {
  REPORT: 'Receiving Report',
  COMBO: 'Invoice and Receiving Report (COMBO)',
  INVOICE: 'Invoice',
  TWO_IN_ONE: 'Invoice as 2-in-1 (Services Only)',
  PACK: 'Pack update',
};

export function reportType(document: ContractDocument): string {
  const type = webDocumentOf(document);
  const isRepair = document.repair === 'Y' && (type === 'REPORT' || type === 'COMBO');
  return `${isRepair ? 'Reparables ' : ''}${SHIPMENT_TYPES[type]}`;
}

const OTHER_TYPES: Partial<Record<FormType, string>> = {
  DD1149: 'Property Transfer',
  SF1034: 'Cost Voucher',
  PBP: 'Performance Based Payment',
  CIF: 'Commercial Item Financing',
  SF1443: 'Progress Payment',
  CREDIT: 'Credit Invoice',
  SF270: 'Grant Voucher',
};

function caveatOf(document: ContractDocument, type: WebDocument): string {
  if (type === 'REPORT' && paySystemOf(document) !== 'CARD') return ' It is not paid until it is invoiced.';
  return type === 'INVOICE' && !isFastPay(document)
    ? ' It is not paid until its receiving report is accepted.'
    : '';
}

/** The sheet's first sentence. */
export function whatToCreate(document: ContractDocument): string {
  const other = OTHER_TYPES[formOf(document)];
  const type = webDocumentOf(document);
  if (other) return `In WAWF, create: ${other}.`;
  if (type === 'PACK')
    return `In WAWF, create nothing new. Find the receiving report ${fullShipmentNumber(document)} in your History folder, and choose Add.`;
  return `In WAWF, create: ${reportType(document)}${isFastPay(document) ? ', and select Fast Pay' : ''}.${caveatOf(document, type)}`;
}
