/** Three letters, a letter or digit, three digits, and Z on the last shipment (DFARS F-301(b)(2)). */
export const SHIPMENT_NUMBER = /^[A-Z]{3}[A-Z0-9]\d{3}Z?$/;

export const withoutFinalZ = (number: string): string => number.replace(/(\d)Z$/, '$1');

/** The `finalShipment` flag decides. While it is blank, a Z at the end of the shipment number means final. */
export const isFinalShipment = ({
  shipmentNumber,
  finalShipment,
}: Record<'shipmentNumber' | 'finalShipment', string>): boolean =>
  finalShipment ? finalShipment === 'Y' : withoutFinalZ(shipmentNumber) !== shipmentNumber;

const SERIES = [...'ABCDEFGHJKLMNPQRSTUVWXYZ'];

/** 9999 is followed by A000, and A999 by B000, skipping I and O. After Z999 the prefix must change (DFARS F-301(b)(2)). */
function serialAfter(serial: string): string | undefined {
  if (/^\d{4}$/.test(serial) && serial !== '9999') return String(Number(serial) + 1).padStart(4, '0');
  if (!serial.endsWith('999')) return serial.charAt(0) + String(Number(serial.slice(1)) + 1).padStart(3, '0');
  const letter = SERIES.find((next) => next > serial.charAt(0));
  return letter && `${letter}000`;
}

/** The number after those that a contract has used. A contract keeps the prefix that it began with. */
export function nextShipmentNumber(used: string[], ownPrefix: string): string | undefined {
  const numbers = used
    .filter((number) => SHIPMENT_NUMBER.test(number))
    .map(withoutFinalZ)
    .sort();
  const last = numbers.findLast((number) => number.slice(0, 3) === ownPrefix) ?? numbers.at(-1);
  if (!last) return isPrefix(ownPrefix) ? `${ownPrefix}0001` : undefined;
  const serial = serialAfter(last.slice(3));
  return serial && last.slice(0, 3) + serial;
}

/** A property transfer has a series of its own, as ABCT001, so that it neither takes a delivery's number nor leaves a gap in them. */
export function nextTransferNumber(
  transfers: string[],
  deliveries: string[],
  ownPrefix: string,
): string | undefined {
  const taken = new Set(deliveries.map(withoutFinalZ));
  const prefix = nextShipmentNumber([...deliveries, ...transfers], ownPrefix)?.slice(0, 3);
  if (!prefix) return undefined;
  const series = transfers.filter((number) => number.startsWith(`${prefix}T`));
  let next = nextShipmentNumber([`${prefix}T000`, ...series], prefix);
  while (next && taken.has(next)) next = nextShipmentNumber([next], prefix);
  return next;
}

export const isPrefix = (text: string): boolean => /^[A-Z]{3}$/.test(text);
