import type { Shipment } from './document';
import { inspectionPointOf } from './wawf-values';

export const isSigned = ({ signedBy, signedOn }: Shipment): boolean => !!signedBy && !!signedOn;

export interface Attestation {
  isInspection: boolean;
  isAcceptance: boolean;
  isAtOrigin: boolean;
}

/** What the signature in WAWF attests, for each half of block 21 that it stands in. */
export function attestationsOf(shipment: Shipment): Attestation[] {
  const [inspection, acceptance] = [inspectionPointOf(shipment), shipment.acceptancePoint];
  const act = shipment.signedFor || (inspection === acceptance ? 'B' : 'I');
  return [true, false]
    .map((isAtOrigin) => ({
      isInspection: act !== 'A' && (inspection === 'S') === isAtOrigin,
      isAcceptance: act !== 'I' && (acceptance === 'S') === isAtOrigin,
      isAtOrigin,
    }))
    .filter(({ isInspection, isAcceptance }) => isInspection || isAcceptance);
}
