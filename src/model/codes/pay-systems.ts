export const PAY_SYSTEMS = {
  MOCAS: 'MOCAS',
  EBS: 'EBS (DLA)',
  ONEPAY: 'One Pay',
  CAPS: 'CAPS-C or CAPS-W',
  IAPS: 'IAPS-E',
  NAVYERP: 'Navy ERP',
  STANDARD: 'Standard Pay',
  CARD: 'Purchase card',
} as const;

export type PaySystem = keyof typeof PAY_SYSTEMS;

/** A hint only: the authority is WAWF's own list of active pay DoDAACs. */
export const PAY_OFFICES: Record<string, PaySystem> = {
  HQ0337: 'MOCAS',
  HQ0338: 'MOCAS',
  HQ0339: 'MOCAS',
  SL4701: 'EBS',
  N68732: 'ONEPAY',
  N68688: 'ONEPAY',
  N68566: 'ONEPAY',
  N68892: 'ONEPAY',
  N68894: 'ONEPAY',
  N45924: 'ONEPAY',
  HQ0300: 'CAPS',
  HQ0302: 'CAPS',
  M67443: 'CAPS',
  F03000: 'IAPS',
  F67100: 'IAPS',
  CRCARD: 'CARD',
};
