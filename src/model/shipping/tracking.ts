import { formOf, newRow, type ContractDocument } from '../document/record';

/** Motor freight has a PRO number, air freight a waybill, and a parcel the carrier's package ID. */
export const trackingKind = ({ mode }: ContractDocument): string =>
  mode === 'A' || mode === 'B' ? 'CN' : mode === 'Q' ? 'AW' : '08';

/** Each tracking number with the kind that the mode gives it, unless the clerk chose another than `former`. */
export const withTrackingKinds = (shipment: ContractDocument, former = ''): ContractDocument => ({
  ...shipment,
  tracking: shipment.tracking.map((row) =>
    !row.type || row.type === former ? { ...row, type: trackingKind(shipment) } : row,
  ),
});

/** One number of the usual kind is a field like any other. More than that is a list. */
export const hasPlainTracking = (shipment: ContractDocument): boolean =>
  ['DD250', 'DD1149'].includes(formOf(shipment)) &&
  shipment.tracking.every((row, i) => !i && row.type === trackingKind(shipment) && !row.description);

/** After that one number was typed or cleared. */
export const withPlainTracking = (shipment: ContractDocument): ContractDocument =>
  withTrackingKinds({
    ...shipment,
    tracking: shipment.tracking.filter(({ number }) => number).map((row) => newRow('tracking', row)),
  });
