/** 17 letters and digits; position 16 is a letter other than I and O (857 guide, 1.8). */
export const isTcn = (tcn: string): boolean => /^[A-Z0-9]{15}[A-HJ-NP-Z][A-Z0-9]$/.test(tcn);

/** The codes of the 1st to the 23rd partial shipment. X is a whole one. */
export const PARTIAL_CODES = [...'ABCDEFGHJKLMNPQRSTUVWYZ'];

/** The document number, its suffix or X, the partial code, and X for the carrier's split. Nothing for a number of another shape. */
export function tcnFrom(requisition: string, partial = 'X'): string | undefined {
  const number = requisition.toUpperCase().replace(/[\s-]/g, '');
  return /^[A-Z0-9]{14,15}$/.test(number) ? `${number.padEnd(15, 'X')}${partial}X` : undefined;
}

/** A TCN among other identifiers. No UII holds a space. */
export const tcnKey = (tcn: string): string => `TCN ${tcn}`;
