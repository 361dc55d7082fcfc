/** SAC02 codes (857 guide, 1.21). These three may be either a charge or an allowance. */
const EITHER = { F050: 'Other', F680: 'Price deviation', F690: 'Prior balance' };

export const CHARGES: Record<string, string> = {
  I260: 'Transportation, billed direct',
  B050: 'Certification',
  B570: 'Container deposits',
  B660: 'Continuous mileage',
  C040: 'Delivery',
  D340: 'Goods and services',
  D900: 'Installation',
  D980: 'Insurance',
  F110: 'Overrun',
  F155: 'Packaging',
  F460: 'Postage',
  F650: 'Preparation',
  F920: 'Quantity surcharge',
  ...EITHER,
};

export const ALLOWANCES: Record<string, string> = {
  B560: 'Container allowance',
  B950: 'Damaged merchandise',
  C310: 'Discount',
  D350: 'Goods and services credit',
  F810: 'Promotional discount',
  F910: 'Quantity discount',
  I170: 'Trade discount',
  I180: 'Trade in',
  ...EITHER,
};

/** TXI01 codes (857 guide, 1.20). */
export const TAXES: Record<string, string> = {
  CA: 'City tax',
  FI: 'Federal income tax withheld',
  FD: 'Federal tax',
  FT: 'Federal excise tax',
  GR: 'Gross receipts tax',
  LO: 'Local tax',
  LS: 'State and local sales tax',
  SA: 'State fuel tax',
  SE: 'State excise tax',
};
