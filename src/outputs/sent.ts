import type { Shipment } from '../model/document';
import { allBut } from './output';

/** Parties go by code alone, and marking data is not sent. */
export const readsSent = allBut(
  'parties.(?!markFor)\\w+.(name|street|city|state|postal|country)',
  'lines.(packDate|preservation|weight|cube|unitPack|labelNote|packaging\\w+)',
);

export const asDraft = (shipment: Shipment, isDraft: boolean): Shipment =>
  isDraft ? { ...shipment, draft: 'Y' } : shipment;
