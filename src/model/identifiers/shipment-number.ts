/** Three letters, a letter or digit, three digits, and Z on the last shipment (DFARS F-301(b)(2)). */
export const SHIPMENT_NUMBER = /^[A-Z]{3}[A-Z0-9]\d{3}Z?$/;

export const withoutFinalZ = (number: string): string => number.replace(/(\d)Z$/, '$1');

/** The flag decides; while it is blank, a Z on the number does. */
export const isFinalShipment = ({
  shipmentNumber,
  finalShipment,
}: Record<'shipmentNumber' | 'finalShipment', string>): boolean =>
  finalShipment ? finalShipment === 'Y' : withoutFinalZ(shipmentNumber) !== shipmentNumber;
