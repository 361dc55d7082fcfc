/**
 * Codes that the guides at hand do not give for the receiving report and the combo, and that are recalled.
 * docs/conformance.md lists them. Correct them here, and nowhere else.
 */
export const RECALLED = {
  /** N101 of the contractor in an 856. */
  vendor: 'SE',
  /** Qualifiers of a UID header's values, in their order. */
  uid: { type: 'KF', enterprise: 'MF', partNumber: 'MG', agency: 'XZ', lot: 'B8' },
  /** SLN11 of a UII's serial number in the combo. */
  serial: 'SN',
  /** REF01 of the invoice number in an 856, and DTM01 of its date. */
  invoiceNumber: 'IV',
  invoiceDate: '003',
  /** N101 of a ship-in-place address, as M12 gives it. */
  shipInPlace: 'AE',
  /** BSN01 when packing follows in a pack update, and when transport data does too. */
  packLater: '21',
  bothLater: 'ZZ',
  /** BHT06 of the combo. */
  combo: 'AB',
};
