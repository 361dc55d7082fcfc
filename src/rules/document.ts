import type { ContractDocument } from '../model/document/record';
import type { Finding } from '../model/finding';
import { checkCarrier } from './carrier';
import { checkItems } from './items';
import { checkLines } from './lines';
import { checkPacking } from './packing';
import { checkValues } from './values';

/** What is wrong with a document whatever it is used for. A blank field is never wrong here. */
export const checkDocument = (document: ContractDocument, today: string): Finding[] => [
  ...checkValues(document, today),
  ...checkItems(document),
  ...checkLines(document),
  ...checkPacking(document),
  ...checkCarrier(document),
];
