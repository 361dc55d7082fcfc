import type { ContractDocument } from '../document/record';
import { picked } from '../values/fill-blanks';
import { fingerprintOfText } from '../values/fingerprint';
import { idOf, itemsOf } from './items';
import { inspectionPointOf, shipmentKey } from './shipment';

export const isSigned = ({ signedBy, signedOn }: ContractDocument): boolean => !!signedBy && !!signedOn;

/** What the Government signs for. Transport data and the invoice may follow the signature. */
function signedContentOf(shipment: ContractDocument): string {
  const goods = shipment.lines.map((line) => [
    line.clin,
    line.nsn,
    line.partNumber,
    line.quantity,
    line.unit,
    line.unitPrice,
    itemsOf(line).map(idOf),
  ]);
  const text = JSON.stringify([shipmentKey(shipment), shipment.parties.shipTo.code, goods]);
  return fingerprintOfText(text);
}

/** Ties the signature to the document as it is now. */
export const withSignedContent = (shipment: ContractDocument): ContractDocument => ({
  ...shipment,
  signedContent: isSigned(shipment) ? signedContentOf(shipment) : '',
});

export const hasChangedSinceSigning = (shipment: ContractDocument): boolean =>
  isSigned(shipment) && !!shipment.signedContent && shipment.signedContent !== signedContentOf(shipment);

export interface Attestation {
  isInspection: boolean;
  isAcceptance: boolean;
  isAtOrigin: boolean;
}

/** What the signature in WAWF attests, for each half of block 21 that it stands in. */
export function attestationsOf(shipment: ContractDocument): Attestation[] {
  const inspection = inspectionPointOf(shipment);
  const acceptance = shipment.acceptancePoint;
  const act = shipment.signedFor || (inspection === acceptance ? 'B' : 'I');
  return [true, false]
    .map((isAtOrigin) => ({
      isInspection: act !== 'A' && (inspection === 'S') === isAtOrigin,
      isAcceptance: act !== 'I' && (acceptance === 'S') === isAtOrigin,
      isAtOrigin,
    }))
    .filter(({ isInspection, isAcceptance }) => isInspection || isAcceptance);
}

/** A document as it went into WAWF, with the signature and the private notes that it has gained since. */
export const asEntered = (now: ContractDocument, entered: ContractDocument): ContractDocument => ({
  ...entered,
  ...picked(now, ['signedBy', 'signedOn', 'signerTitle', 'signedFor', 'signedContent', 'privateNotes']),
});
