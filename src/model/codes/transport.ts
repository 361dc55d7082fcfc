/** Kinds of secondary tracking number (857 guide, 1.8). */
export const TRACKING_TYPES: Record<string, string> = {
  '08': 'Carrier package ID',
  AW: 'Air waybill',
  BN: 'Sealift booking',
  CN: 'PRO or freight invoice',
  CY: 'Truck number',
  FI: 'Port call file',
  IZ: 'Insured parcel post',
  K2: 'Certified mail',
  K3: 'Registered mail',
  WY: 'Surface waybill',
  XC: 'Trailer or cargo control',
  ZH: 'Express mail',
  XY: 'Other',
};

/** Special handling codes (857 guide, 1.24). */
export const HANDLING: Record<string, string> = {
  BKA: 'Bulky article',
  BU2: 'Bunker adjustment, 20 ft',
  BU4: 'Bunker adjustment, 40 ft',
  DOC: 'Special documentation',
  ED: 'Excessive dimensions',
  EE: 'Electronic equipment transfer',
  EL: 'Environmental control limits',
  EW: 'Excessive weight',
  EX: 'Explosive flammable gas',
  FAS: 'Firearms',
  FG: 'Flammable gas',
  FL: 'Flammable',
  FR: 'Fragile',
  HM: 'Hazardous material',
  KMD: 'Keep dry',
  MOT: 'Other',
  MRF: 'Refrigerated',
  ONC: 'Use no hooks',
  ONS: 'Not restricted cargo',
  OPR: 'Perishable',
  OTC: 'Temperature control',
  OV: 'Overweight',
  RM: 'Radioactive material',
  SCC: 'Special containers',
  SH: 'Shiftable load',
  SMP: 'Small package',
  STA: 'Anti-static additive',
};

export const HAZARDOUS_HANDLING = ['EX', 'FG', 'FL', 'HM', 'RM'];

/** From the outside in. */
export const PACK_LEVELS = {
  pallet: 'Pallet',
  exterior: 'Box',
  intermediate: 'Intermediate',
  unit: 'Unit pack',
} as const;

export type PackLevel = keyof typeof PACK_LEVELS;
