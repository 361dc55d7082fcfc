/** What a scanned field means. Those with the same meaning under different formats share a key. */
export const MEANINGS = {
  uii: 'UII',
  cageAndSerial: 'CAGE and serial',
  cage: 'CAGE',
  duns: 'DUNS',
  dodaac: 'DoDAAC',
  prefixed: 'Enterprise',
  partNumber: 'Part number',
  currentPart: 'Current part number',
  lot: 'Lot',
  otherLot: 'Lot',
  serial: 'Serial number',
  vin: 'VIN',
  esn: 'ESN',
  giai: 'GIAI',
  grai: 'GRAI',
  nsn: 'NSN',
  contract: 'Contract',
  clin: 'CLIN',
  shipment: 'Shipment number',
  tcn: 'TCN',
  document: 'Document number',
  quantity: 'Quantity',
  piece: 'Piece',
  weight: 'Weight',
  cube: 'Cube',
  shipped: 'Date shipped',
  account: 'TAC',
  shipTo: 'Ship to',
  from: 'From',
  markFor: 'Consignee',
  consignee: 'Consignee DoDAAC',
  consignor: 'Consignor DoDAAC',
  priority: 'Transportation priority',
  designator: 'Priority designator',
  project: 'Project',
  poe: 'Port of embarkation',
  pod: 'Port of debarkation',
  rdd: 'Required delivery',
  service: 'Type of service',
  fms: 'FMS case',
  routing: 'Routing identifier',
  condition: 'Condition',
  price: 'Unit price',
  noun: 'Description',
  supplementary: 'Supplementary address',
  distribution: 'Distribution',
  gtin: 'GTIN',
} as const;
export type Meaning = keyof typeof MEANINGS;

interface Format {
  /** Splits a field into identifier and value. */
  shape: RegExp;
  identifiers: Record<string, Meaning>;
}

// prettier-ignore
const TEXT_ELEMENTS: Format = {
  shape: /^([A-Z]{3}) (.*)$/s,
  identifiers: {
    UID: 'uii', USN: 'cageAndSerial', UST: 'cageAndSerial', MFR: 'cage', CAG: 'cage', SPL: 'cage', DUN: 'duns', EUC: 'prefixed',
    PNO: 'partNumber', PNR: 'currentPart', LOT: 'lot', LTN: 'lot', BII: 'lot', SER: 'serial', UCN: 'serial', SEQ: 'serial',
  },
};

/** ISO/IEC 15434 formats (MIL-STD-130N, table A-II). DD is the old header of format 12. */
// prettier-ignore
export const FORMATS: Record<string, Format> = {
  '05': { shape: /^(800[234]|24\d|\d\d)(.*)$/s, identifiers: { 8004: 'giai', 8003: 'grai', 8002: 'esn', '01': 'gtin', 21: 'serial', 10: 'otherLot', 240: 'currentPart' } },
  '06': {
    shape: /^(JKUSM|\d{0,3}[A-Z])(.*)$/s,
    identifiers: {
      '25S': 'uii', '18S': 'cageAndSerial', '17V': 'cage', '12V': 'duns', '7L': 'dodaac', '3V': 'prefixed', '18V': 'prefixed',
      '1P': 'partNumber', '30P': 'currentPart', '1T': 'lot', '30T': 'otherLot', S: 'serial', I: 'vin', '22S': 'esn',
      N: 'nsn', '8K': 'contract', '4K': 'clin', '5K': 'shipment', '2K': 'shipment', JKUSM: 'tcn', J: 'tcn', '12S': 'document', '7Q': 'quantity',
      '13Q': 'piece', '2Q': 'weight', '3D': 'shipped', '9K': 'account', '2L': 'shipTo', '3L': 'from', '5L': 'markFor',
      V: 'routing', '2R': 'condition', '12Q': 'price',
    },
  },
  '07': {
    shape: /^(\w\w)(.*)$/s,
    identifiers: {
      '03': 'project', 12: 'cube', 25: 'poe', 26: 'pod', 27: 'consignee', 28: 'priority', 29: 'consignor', 32: 'rdd', 38: 'noun',
      48: 'service', 67: 'fms', 81: 'supplementary', B6: 'distribution', B7: 'designator',
    },
  },
  12: TEXT_ELEMENTS,
  DD: TEXT_ELEMENTS,
};
