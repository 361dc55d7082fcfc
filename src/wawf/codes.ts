import { MODES } from '../model/codes/modes';
import { UNITS } from '../model/codes/units';
import type { Line, Shipment } from '../model/document';
import { lookUp } from '../model/text';

/**
 * Codes that the guides at hand do not give for the receiving report and the combo, and that are recalled.
 * docs/conformance.md lists them. Correct them here, and nowhere else.
 */
export const RECALLED = {
  /** N101 of the contractor in an 856. */
  vendor: 'SE',
  /** Qualifiers of a UID header's values. */
  uid: { type: 'KF', enterprise: 'MF', partNumber: 'MG', agency: 'XZ', lot: 'B8' },
  /** REF01 of the invoice number in an 856, and DTM01 of its date. */
  invoiceNumber: 'IV',
  invoiceDate: '003',
  /** N101 of a ship-in-place address, as M12 gives it. */
  shipInPlace: 'AE',
  /** BSN01 when packing follows in a pack update. */
  packLater: '21',
  /** BHT06 of the combo. */
  combo: 'AB',
};

export const x12Unit = ({ unit, wawfUnit }: Line): string => wawfUnit || (lookUp(UNITS, unit)?.x12 ?? unit);

export const x12Mode = ({ mode, wawfMode }: Shipment): string => wawfMode || (lookUp(MODES, mode)?.x12 ?? '');
