import type { Shipment } from '../../model/document';
import type { Finding } from '../../model/finding';
import { isServices } from '../../model/shipment';
import { missing, missingLines, missingOnLines } from '../missing';

/** What a receiving report cannot go without. */
export const checkReceivingReport = (shipment: Shipment): Finding[] => [
  ...missing('error', shipment, [
    'contract',
    'shipmentNumber',
    'shipped',
    'inspectionPoint',
    'acceptancePoint',
  ]),
  ...missing('error', shipment, ['parties.prime.code', 'parties.admin.code', 'parties.payOffice.code']),
  ...missing('error', shipment, isServices(shipment) ? [] : ['parties.shipTo.code', 'fob']),
  ...missing('error', shipment, shipment.inspectionPoint === 'S' ? ['parties.inspection.code'] : []),
  ...missingLines(shipment),
  ...missingOnLines('error', shipment, ['clin', 'noun', 'quantity', 'unit']),
];
