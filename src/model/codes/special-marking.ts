const FRAGILE = 'Fragile';
const ARROWS = 'Arrows up';
export const METHOD_50 = 'Method 50';
export const ESD = 'ESD caution';
const DELICATE = 'Delicate instrument';
const REUSABLE = 'Reusable container';

/** MIL-STD-2073 special marking codes that ask for marks on the box. Some are of older revisions. */
export const MARKS_BY_CODE: Record<string, string[]> = {
  '01': [FRAGILE],
  '02': [ARROWS],
  '03': [METHOD_50],
  '04': [FRAGILE, ARROWS, METHOD_50],
  '05': [DELICATE],
  '06': [DELICATE, ARROWS],
  '07': ['Glass, do not drop'],
  '08': ['Keep dry'],
  '09': ['Perishable, keep frozen'],
  '10': ['Keep at 40 F'],
  '11': ['Sling point'],
  '12': [FRAGILE, METHOD_50],
  '13': ['Open this side'],
  '14': ['Center of balance'],
  '15': ['Use no hooks'],
  '16': ['Top'],
  '17': [REUSABLE],
  '18': ['Remove top first'],
  '19': [METHOD_50, REUSABLE],
  '20': ['Do not bend'],
  '21': ['Do not sling'],
  '23': ['Perishable biologicals, do not freeze'],
  '24': ['Open for inspection or use only'],
  '25': ['Box _ of _'],
  '26': ['Load bearing area'],
  '28': ['Do not drop or throw'],
  '29': ['Do not hump'],
  '30': ['Top heavy'],
  '31': ['Center of gravity'],
  '34': ["Manufacturer's part number"],
  '36': [FRAGILE, ARROWS, 'Glass'],
  '37': [FRAGILE, ARROWS],
  '39': [ESD],
  '52': ['Hardness critical'],
  '60': ['Asbestos warning'],
};

export const SHELF_TYPE_BY_MARKING: Record<string, string> = { '32': 'I', '33': 'II' };

export const OMIT_IDENTIFICATION = '40';

/** Codes that send the packer to another text. */
export const MARKS_ELSEWHERE: Record<string, string> = {
  '50': 'the commodity specification',
  '51': 'the packaging specification',
  ZZ: "the contract's text",
};

export const SPECIAL_MARKINGS: Record<string, string> = {
  '00': 'No special marking',
  ...Object.fromEntries(Object.entries(MARKS_BY_CODE).map(([code, marks]) => [code, marks.join(', ')])),
  '32': 'Shelf life, Type I',
  '33': 'Shelf life, Type II',
  [OMIT_IDENTIFICATION]: 'Omit identification',
  '99': 'MIL-STD-129 marks only',
  ...Object.fromEntries(Object.entries(MARKS_ELSEWHERE).map(([code, text]) => [code, `See ${text}`])),
};
