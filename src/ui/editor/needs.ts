import { suggestedPaySystem } from '../../model/billing';
import { formOf, type Shipment } from '../../model/document';
import type { RoleName } from '../../model/fields/party';

/** What only a shipping label of Dockmark's own prints. */
const FOR_SHIPPING_LABEL = /^(tcn|priority|lines\.\d+\.cube)$/;

/** An everyday field that this shop's outputs have no use for. It folds away until it is filled or asked for. */
export function isSpare(path: string, shipment: Shipment, printsShippingLabels: boolean): boolean {
  if (formOf(shipment) !== 'DD250') return false;
  if (path === 'paySystem') return !shipment.parties.payOffice.code || !!suggestedPaySystem(shipment);
  return !printsShippingLabels && FOR_SHIPPING_LABEL.test(path);
}

/** WAWF knows an office by its code. Only a cost voucher is addressed to one. */
export const goesByCode = (role: RoleName, shipment: Shipment): boolean =>
  ['inspection', 'issuedBy', 'lpo', 'acceptAt', 'officer', 'approver'].includes(role) ||
  (['admin', 'payOffice'].includes(role) && formOf(shipment) !== 'SF1034');
