import { calendarDate } from '../model/values/dates';
import { decimal, decimalPlaces } from '../model/values/decimal';
import type { Line, ContractDocument } from '../model/document/record';
import { error, found, notice, warning, type Finding } from '../model/finding';
import { SHIPMENT_NUMBER } from '../model/identifiers/shipment-number';
import type { Copy } from '../model/job';
import { issueRecord, stockNumberOf } from '../model/shipping/milstrip';
import { shippingTotals } from '../model/shipping/packing/totals';
import { lineName } from '../model/document/paths';
import { isServices, notesFor, shipperOf } from '../model/shipping/shipment';
import { isSigned, hasChangedSinceSigning } from '../model/shipping/signature';
import { missing, missingLines, missingOnLines } from './missing';
import { checkGrossWeight } from './labels/shipping-labels';

/** What DFARS F-401(b)(16) wants said in words. */
function checkDescription(line: Line, index: number, document: ContractDocument): Finding[] {
  const at = `lines.${index}`;
  const name = lineName(document, index);
  const hasNotes = notesFor('printNotes', line, document).length;
  return found([
    line.advice === 'A' &&
      !hasNotes &&
      warning(
        `${at}.notes`,
        `Components of ${name} are missing. Give their NSN, quantity, value and authority in its notes.`,
      ),
    line.advice === 'B' &&
      !hasNotes &&
      warning(
        `${at}.notes`,
        `Say in the notes of ${name} which shipment these components were short on, and its date.`,
      ),
    isServices(document) &&
      line.noun.length > 20 &&
      notice(
        `${at}.noun`,
        `Appendix F asks for at most 20 characters to describe a service, and ${name} has ${line.noun.length}.`,
      ),
  ]);
}

function checkWeight(document: ContractDocument): Finding[] {
  const { weight, gap } = shippingTotals(document);
  const isNeeded =
    !isServices(document) && (!!document.fmsCase || /^S\d{4}A$/.test(document.parties.admin.code));
  if (gap)
    return [
      warning(
        gap.path,
        `The gross weight is left off, because ${gap.cause}. Complete the packing, or type the gross weight.`,
      ),
    ];
  return isNeeded && !weight
    ? [warning('weight', 'The gross weight is missing. DCMA-administered and FMS shipments must state it.')]
    : [];
}

/** DFARS F-306: only a report that is signed in WAWF may be printed as signed. */
function checkSignature(document: ContractDocument, copy: Copy): Finding[] {
  const isBegun = !!(document.signedBy || document.signedOn || document.signerTitle);
  if ((copy === 'signed' || copy === 'packing-list') && hasChangedSinceSigning(document))
    return [
      error(
        'signedOn',
        'The goods or the numbers have changed since the signature was recorded. Undo that, or clear this date and enter it again once the corrected report is signed in WAWF.',
      ),
    ];
  if (copy === 'signed' || (copy === 'packing-list' && isBegun))
    return [
      ...missing(copy === 'signed' ? 'error' : 'warning', document, ['signedBy', 'signedOn']),
      ...found([
        isSigned(document) &&
          notice('', 'This copy stands for the report that was signed in WAWF, so it must say the same.'),
      ]),
    ];
  return found([
    copy === 'packing-list' &&
      document.inspectionPoint === 'S' &&
      notice(
        'signedBy',
        'With inspection at source, the packing list must be the signed copy. Record who signed it in WAWF, and when (DFARS F-306).',
      ),
  ]);
}

/** A block that is still blank is a warning: the form prints, and can be completed in ink. */
export function checkDd250(document: ContractDocument, copy: Copy): Finding[] {
  const isInvoice = copy === 'invoice' || copy === 'invoice-copy';
  const parties = ['prime', 'admin', 'payOffice', ...(isServices(document) ? [] : ['shipTo'])];
  // A packing list goes to the dock, not to the offices.
  const isNamed = (role: string): boolean => copy !== 'packing-list' || role === 'prime' || role === 'shipTo';
  return [
    ...missingLines(document),
    ...missingOnLines('error', document, ['clin', 'quantity']),
    ...missing('warning', document, ['contract', 'shipmentNumber', 'shipped', 'acceptancePoint']),
    ...missing(
      'warning',
      document,
      parties.flatMap((role) => [`parties.${role}.code`, ...(isNamed(role) ? [`parties.${role}.name`] : [])]),
    ),
    ...missingOnLines('warning', document, ['noun', 'unit']),
    ...checkGrossWeight(document),
    ...document.lines.flatMap((line, i) => checkDescription(line, i, document)),
    ...found([
      document.shipmentNumber &&
        !SHIPMENT_NUMBER.test(document.shipmentNumber) &&
        warning(
          'shipmentNumber',
          'A shipment number is three letters of your choice and four digits, such as ABC0001.',
        ),
    ]),
    ...missing('error', document, isInvoice ? ['invoiceNumber', 'invoiceDate'] : []),
    ...missingOnLines(
      isInvoice ? 'error' : 'warning',
      document,
      isInvoice || document.fmsCase ? ['unitPrice'] : [],
    ),
    ...checkWeight(document),
    ...checkSignature(document, copy),
  ];
}

export const checkDd1149 = (document: ContractDocument): Finding[] => [
  ...missingLines(document),
  ...missingOnLines('error', document, ['quantity']),
  ...missing('warning', document, [
    shipperOf(document) === document.parties.prime ? 'parties.prime.name' : 'parties.shipFrom.name',
    'parties.shipTo.name',
    'shipped',
  ]),
  ...missingOnLines('warning', document, ['noun', 'unit']),
];

const isCode39 = (text: string): boolean => /^[0-9A-Z\-. $/+%]*$/.test(text);

function checkRelease(line: Line, index: number, document: ContractDocument): Finding[] {
  const path = `lines.${index}`;
  const name = lineName(document, index);
  const record = issueRecord(line, document);
  const quantity = decimal(line.quantity);
  const price = decimal(line.unitPrice);
  const stockNumber = stockNumberOf(line, document);
  const documentPath = line.milstrips.length ? `${path}.milstrips.0.number` : 'requisition';
  return found([
    quantity &&
      record.quantity.length !== 5 &&
      error(
        `${path}.quantity`,
        `The quantity of ${name}, ${line.quantity}, does not fit the form's 5 whole digits. Split the line.`,
      ),
    price &&
      (record.price.length > 7 || price.lt(0)) &&
      error(
        `${path}.unitPrice`,
        `The unit price of ${name}, ${line.unitPrice}, does not fit the form's columns, which hold 0.00 to 99,999.99.`,
      ),
    price &&
      decimalPlaces(price) > 2 &&
      warning(
        `${path}.unitPrice`,
        `The form's columns hold whole cents, so the unit price of ${name} is rounded there. Block 27 gives it exactly.`,
      ),
    !/^[A-Z0-9]{14,15}$/.test(record.document) &&
      warning(
        documentPath,
        `The document number of ${name} ${record.document ? 'should have 14 letters and digits, or 15 with its suffix' : 'is missing'}.`,
      ),
    line.milstrips.length > 1 &&
      warning(
        `${path}.milstrips`,
        `A DD 1348-1A has one document number, so only the first MILSTRIP of ${name} is printed. Give each its own line.`,
      ),
    !stockNumber && warning(`${path}.nsn`, `Neither an NSN nor a part number is given for ${name}.`),
    (stockNumber.length > 20 || !isCode39(stockNumber)) &&
      warning(
        `${path}.partNumber`,
        `The part number of ${name} cannot be block 25's bar code, so it is printed as text.`,
      ),
    !record.routingFrom &&
      warning(
        `${path}.routingFrom`,
        `The routing identifier of ${name} is missing, so block 26's bar code has blanks in its place.`,
      ),
    !record.condition && warning(`${path}.condition`, `The condition code of ${name} is missing.`),
  ]);
}

/** Positions 1 to 3 say what the form is: a release, a turn-in or a return. A line's MILSTRIP record may give them. */
function checkDocumentId(document: ContractDocument): Finding[] {
  const lacking = document.lines.findIndex(
    (line) => issueRecord(line, document).documentId.trim().length < 3,
  );
  if (lacking < 0) return [];
  return document.documentId
    ? [error('documentId', 'A document identifier has three characters, such as A5A.')]
    : missing('error', document, ['documentId']);
}

export const checkDd1348 = (document: ContractDocument): Finding[] => [
  ...missingLines(document),
  ...checkDocumentId(document),
  ...missingOnLines('error', document, ['quantity']),
  ...missing('warning', document, ['parties.shipTo.code']),
  ...missingOnLines('warning', document, ['noun', 'unit']),
  ...document.lines.flatMap((line, i) => checkRelease(line, i, document)),
];

export function checkSf1034(document: ContractDocument): Finding[] {
  const { periodStart, periodEnd } = document;
  const isBackward = calendarDate(periodStart) && calendarDate(periodEnd) && periodEnd < periodStart;
  return [
    ...missingLines(document),
    ...missingOnLines('error', document, ['quantity', 'unitPrice']),
    ...missing('warning', document, [
      'contract',
      'voucherNumber',
      'voucherDate',
      'periodStart',
      'periodEnd',
      'parties.prime.name',
    ]),
    ...found([isBackward && error('periodEnd', 'The period ends before it starts.')]),
  ];
}
