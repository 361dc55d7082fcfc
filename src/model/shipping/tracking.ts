import { formOf, newRow, type ContractDocument } from '../document/record';

/** Motor freight has a PRO number, air freight a waybill, and a parcel the carrier's package ID. */
export const trackingKind = ({ mode }: ContractDocument): string =>
  mode === 'A' || mode === 'B' ? 'CN' : mode === 'Q' ? 'AW' : '08';

/** Gives the mode's kind to each tracking number whose kind is blank or `former`, the previous mode's kind. */
export const withTrackingKinds = (shipment: ContractDocument, former = ''): ContractDocument => ({
  ...shipment,
  tracking: shipment.tracking.map((row) =>
    !row.type || row.type === former ? { ...row, type: trackingKind(shipment) } : row,
  ),
});

/** Whether tracking can be edited as one field: at most one number, of the mode's kind, with no description. */
export const hasPlainTracking = (shipment: ContractDocument): boolean =>
  ['DD250', 'DD1149'].includes(formOf(shipment)) &&
  shipment.tracking.every((row, i) => !i && row.type === trackingKind(shipment) && !row.description);

/** Tidies the rows after the single tracking field is edited: drops a blank number, and fills in the kind. */
export const withPlainTracking = (shipment: ContractDocument): ContractDocument =>
  withTrackingKinds({
    ...shipment,
    tracking: shipment.tracking.filter(({ number }) => number).map((row) => newRow('tracking', row)),
  });
