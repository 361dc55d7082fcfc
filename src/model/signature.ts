import type { Shipment } from './document';
import { inspectionPointOf } from './wawf-values';

export const isSigned = ({ signedBy, signedOn }: Shipment): boolean => !!signedBy && !!signedOn;

/** What the signature in WAWF attests, and in which half of block 21 it stands. */
export function signatureOf(shipment: Shipment): {
  isInspection: boolean;
  isAcceptance: boolean;
  isAtOrigin: boolean;
} {
  const [inspection, acceptance] = [inspectionPointOf(shipment), shipment.acceptancePoint];
  const act = shipment.signedFor || (inspection === acceptance ? 'B' : 'I');
  return {
    isInspection: act !== 'A',
    isAcceptance: act !== 'I',
    isAtOrigin: (act === 'A' ? acceptance : inspection) === 'S',
  };
}
