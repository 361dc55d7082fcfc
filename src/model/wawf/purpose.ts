import type { ContractDocument } from '../document/record';
import { isFinancing } from '../fields/field';
import { bareNumber } from '../identifiers/contract';
import { fullShipmentNumber } from '../shipping/shipment';

const BY_ACTION: Record<string, Purpose> = { V: 'void', VR: 'replace' };

/** What a document's SFTP file does when no purpose is chosen: a request keeps the action that it was imported with. */
export const importedPurpose = ({ form, fileAction }: ContractDocument): Purpose =>
  (isFinancing(form) && Object.hasOwn(BY_ACTION, fileAction) && BY_ACTION[fileAction]) || 'original';

/** WAWF finds the document to void by these, so a replacement may not change them (857 guide, 1.2). */
export function hasSameKey(before: ContractDocument, after: ContractDocument, isInvoice: boolean): boolean {
  const keyOf = (document: ContractDocument): string =>
    [document.contract, document.order, fullShipmentNumber(document), isInvoice ? document.invoiceNumber : '']
      .map(bareNumber)
      .join('|');
  return keyOf(before) === keyOf(after);
}

export const PURPOSES = {
  original: 'Original',
  draft: 'Draft',
  replace: 'Void and replace',
  void: 'Void',
} as const;

export type Purpose = keyof typeof PURPOSES;
