import type { ContractDocument } from '../document/record';
import { TRANSFER_TYPES } from '../fields/wawf';
import { lookUp } from '../values/text';

type TransferType = keyof typeof TRANSFER_TYPES;

/** The fields that describe one contract of a transfer. */
export const OWN_SIDE = {
  contract: 'contract',
  order: 'order',
  type: 'contractType',
  date: 'orderDate',
  aco: 'aco',
  pco: 'pco',
  managers: ['programManager', 'contractorManager'],
} as const;
export const GAINING_SIDE = {
  contract: 'gainingContract',
  order: 'gainingOrder',
  type: 'gainingType',
  date: 'gainingDate',
  aco: 'gainingAco',
  pco: 'gainingPco',
  managers: ['gainingProgramManager', 'gainingContractorManager'],
} as const;

export type Side = typeof OWN_SIDE | typeof GAINING_SIDE;

interface Case {
  /** BSN07. */
  reason: string;
  isReceipt?: true;
  hasLosing?: true;
  gaining?: 'required' | 'optional';
  /** Who is at the other end. */
  other?: 'contractor' | 'government';
}

/** The contractor's cases (856 Property guide, 1.2, 1.18 and 1.26). */
const CASES: Record<TransferType, Case> = {
  VG: { reason: '048', hasLosing: true, other: 'government' },
  VV: { reason: '048', hasLosing: true, gaining: 'optional', other: 'contractor' },
  CC: { reason: 'A59', hasLosing: true, gaining: 'required' },
  RGV: { reason: 'A02', isReceipt: true, gaining: 'required', other: 'government' },
  RVV: { reason: 'A02', isReceipt: true, hasLosing: true, gaining: 'optional', other: 'contractor' },
  RSV: { reason: 'ZZZ', isReceipt: true, hasLosing: true, gaining: 'required', other: 'government' },
  VRD: { reason: '043', isReceipt: true, gaining: 'required', other: 'government' },
  VRC: { reason: '043', isReceipt: true, gaining: 'required', other: 'contractor' },
};

export interface Transfer extends Omit<Case, 'gaining' | 'hasLosing'> {
  type: TransferType;
  /** A receipt of a shipment that is in WAWF already, which says little more than what arrived. */
  isAnswer: boolean;
  /** The contractor who submits it. */
  own: string;
  shipper: string;
  receiver: string;
  losing?: Side;
  gaining?: Side;
}

export const receiverOf = ({ receiver, parties }: ContractDocument): string =>
  receiver || parties.shipTo.code;

export function transferOf(shipment: ContractDocument): Transfer {
  const { prime, shipFrom, shipTo } = shipment.parties;
  const guessed = receiverOf(shipment).length === 5 ? 'VV' : 'VG';
  const type = lookUp(TRANSFER_TYPES, shipment.transferType)
    ? (shipment.transferType as TransferType)
    : guessed;
  const { hasLosing, gaining, ...rest } = CASES[type];
  const own = prime.code || (rest.isReceipt ? shipTo : shipFrom).code;
  const unknownShipper = rest.reason === '043' ? '0'.repeat(rest.other === 'contractor' ? 5 : 6) : '';
  const isGaining = gaining === 'required' || (gaining && shipment.gainingContract);
  return {
    ...rest,
    type,
    own,
    isAnswer: !!rest.isReceipt && rest.reason !== '043',
    shipper: rest.isReceipt ? shipFrom.code || unknownShipper : own,
    receiver: rest.isReceipt || type === 'CC' ? own : receiverOf(shipment),
    losing: hasLosing && OWN_SIDE,
    // Where only one contract is involved, it may stand in the document's own fields.
    gaining: isGaining ? (hasLosing || shipment.gainingContract ? GAINING_SIDE : OWN_SIDE) : undefined,
  };
}
