import type { Shipment } from '../model/document';
import { warning, type Finding } from '../model/finding';
import type { Copy } from '../model/job';
import { isServices } from '../model/shipment';
import { missing, missingLines, missingOnLines } from './missing';

/** A block that is still blank is a warning: the form prints, and can be completed in ink. */
export function checkDd250(shipment: Shipment, copy: Copy): Finding[] {
  const isInvoice = copy === 'invoice' || copy === 'invoice-copy';
  const parties = ['prime', 'admin', 'payOffice', ...(isServices(shipment) ? [] : ['shipTo'])];
  const needsWeight =
    !isServices(shipment) && (!!shipment.fmsCase || /^S\d{4}A$/.test(shipment.parties.admin.code));
  return [
    ...missingLines(shipment),
    ...missingOnLines('error', shipment, ['clin', 'quantity']),
    ...missing('warning', shipment, ['contract', 'shipmentNumber', 'shipped', 'acceptancePoint']),
    ...missing(
      'warning',
      shipment,
      parties.flatMap((role) => [`parties.${role}.code`, `parties.${role}.name`]),
    ),
    ...missingOnLines('warning', shipment, ['noun', 'unit']),
    ...missing('error', shipment, isInvoice ? ['invoiceNumber', 'invoiceDate'] : []),
    ...missingOnLines(
      isInvoice ? 'error' : 'warning',
      shipment,
      isInvoice || shipment.fmsCase ? ['unitPrice'] : [],
    ),
    ...(needsWeight && !shipment.weight
      ? [warning('weight', 'The gross weight is missing. DCMA-administered and FMS shipments must state it.')]
      : []),
  ];
}
