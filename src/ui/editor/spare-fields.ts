import { suggestedPaySystem } from '../../model/wawf/billing';
import { formOf, type Line, type ContractDocument } from '../../model/document/record';
import type { Fields } from '../../model/fields/field';
import { LINE_FIELDS } from '../../model/fields/line';
import type { RoleName } from '../../model/fields/party';
import { hasShelfLife } from '../../model/marking/shelf-life';

/** What only a shipping label of Dockmark's own prints. */
const FOR_SHIPPING_LABEL = /^(tcn|priority|lines\.\d+\.cube)$/;

/** An everyday field that this shop's outputs have no use for. It folds away until it is filled or asked for. */
export function isSpare(path: string, document: ContractDocument, printsShippingLabels: boolean): boolean {
  if (formOf(document) !== 'DD250') return false;
  if (path === 'paySystem') return !document.parties.payOffice.code || !!suggestedPaySystem(document);
  return !printsShippingLabels && FOR_SHIPPING_LABEL.test(path);
}

const SHELF_LINE_FIELDS: Fields = {
  ...LINE_FIELDS,
  shelfDate: { ...LINE_FIELDS.shelfDate, common: true },
  shelfEvent: { ...LINE_FIELDS.shelfEvent, common: true },
};

/** A shelf-life item's date is an everyday field, unless its label lines are typed out. */
export const lineFieldsFor = (line?: Line): Fields =>
  line && hasShelfLife(line) && !(line.shelfStart && line.shelfEnd) ? SHELF_LINE_FIELDS : LINE_FIELDS;

/** WAWF knows an office by its code. Only a cost voucher is addressed to one. */
export const goesByCode = (role: RoleName, document: ContractDocument): boolean =>
  ['inspection', 'issuedBy', 'lpo', 'acceptAt', 'officer', 'approver'].includes(role) ||
  (['admin', 'payOffice'].includes(role) && formOf(document) !== 'SF1034');
