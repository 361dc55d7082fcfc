import type { Shipment } from '../model/document';
import type { Finding } from '../model/finding';
import { checkCarrier } from './carrier';
import { checkItems } from './items';
import { checkLines } from './lines';
import { checkPacking } from './packing';
import { checkValues } from './values';

/** What is wrong with a document whatever it is used for. A blank field is never wrong here. */
export const checkDocument = (shipment: Shipment, today: string): Finding[] => [
  ...checkValues(shipment, today),
  ...checkItems(shipment),
  ...checkLines(shipment),
  ...checkPacking(shipment),
  ...checkCarrier(shipment),
];
