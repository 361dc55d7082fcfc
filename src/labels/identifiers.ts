/**
 * The data identifiers in each label's PDF417, in the order they are encoded. Only 1P is confirmed for the
 * container label; docs/conformance.md gives the standing of the rest. Correct them here, and nowhere else.
 */
export const CONTAINER_IDS = {
  nsn: 'N',
  cage: '17V',
  partNumber: '1P',
  contract: '8K',
  clin: '4K',
  shipment: '5K',
};
export const ITEM_IDS = { serial: 'S', uii: '25S' };

export const SHIPPING_IDS = {
  tcn: 'JKUSM',
  shipped: '3D',
  account: '9K',
  shipTo: '2L',
  from: '3L',
  consignee: '5L',
  weight: '2Q',
  piece: '13Q',
};
/** Format 07. */
export const SHIPPING_DEIS = {
  project: '03',
  cube: '12',
  poe: '25',
  pod: '26',
  consignee: '27',
  priority: '28',
  consignor: '29',
  service: '48',
  rdd: '32',
  fms: '67',
};
export const SUPPLY_IDS = {
  document: '12S',
  nsn: 'N',
  quantity: '7Q',
  routing: 'V',
  condition: '2R',
  price: '12Q',
};
