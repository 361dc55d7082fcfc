import { paySystemOf } from '../../model/wawf/billing';
import { x12Unit } from '../../model/wawf/x12-codes';
import { decimal } from '../../model/values/decimal';
import type { Line, ContractDocument } from '../../model/document/record';
import { isZeroLot, lineAmount } from '../../model/shipping/shipment';
import {
  handlingCodes,
  isFurnished,
  isPlainService,
  milstripQuantity,
  type UidHeader,
} from '../../model/wawf/sent-values';
import { cdrlFilesOf, isCdrl, systemIdsOf } from '../../model/wawf/attachments';
import { RECALLED } from '../codes';
import { at, type Segment, type Segments } from './segment';
import { codeList, type ReferenceForm } from './shipping';

/** X12's decimal type has no trailing zeros. */
export const real = (value: string): string => decimal(value)?.toFixed() ?? '';

export const descriptions = (texts: string[]): Segment[] =>
  texts.map((text) => at('PID', { 1: 'F', 5: text }));

export const specialHandling = (line: Line): Segment[] =>
  handlingCodes(line).map((code) => at('TD4', { 1: code, 4: code === 'MOT' ? line.otherHandling : '' }));

/**
 * A designation too long for its element continues in suffixes of 30 characters (857 guide, 1.25; 856 Property guide,
 * 1.13).
 */
export function typeDesignation(
  { designationMethod, designation }: Line,
  { id, textLength }: ReferenceForm,
): Segments {
  const suffixes = (designation.slice(textLength).match(/.{1,30}/g) ?? []).flatMap((part) => ['W8', part]);
  return [
    designationMethod && [id, 'XY', 'METHOD', designationMethod],
    designation &&
      at(id, {
        1: 'XY',
        2: 'VALUE',
        3: designation.slice(0, textLength),
        ...(suffixes.length > 0 && { [id === 'N9' ? 7 : 4]: suffixes }),
      }),
  ];
}

/** The tooling reference. It goes in a UID loop, and applies to all the UIIs there. */
export const tooling = (line: Line, { id }: ReferenceForm): Segment | '' =>
  line.tooling && [id, 'DD', line.tooling];

const cdrlReferences = (line: Line, shipment: ContractDocument, { id }: ReferenceForm): Segments => [
  cdrlFilesOf(line, shipment).map(({ name }): Segment => [id, 'E9', 'Y', name]),
  isCdrl(line) && systemIdsOf(line).map((system): Segment => [id, '06', 'System ID', system]),
];

/** A line's funding and other references (857 guide, 1.25). One Pay wants an amount even on a single ACRN. */
export function lineReferences(line: Line, shipment: ContractDocument, form: ReferenceForm): Segments {
  const { id } = form;
  const whole = paySystemOf(shipment) === 'ONEPAY' ? (lineAmount(line)?.toFixed(2) ?? '') : '';
  const project = line.project || shipment.project;
  return [
    cdrlReferences(line, shipment, form),
    line.acrns.map(({ code, amount }): Segment | '' => code && [id, 'AT', code, amount || whole]),
    line.accountingId && [id, '12', line.accountingId],
    line.standardDocument && [id, 'CA', line.standardDocument],
    line.purchaseRequest && [id, 'ZZ', line.purchaseRequest],
    project && [id, 'P4', project],
    isZeroLot(line) && line.actualQuantity && [id, 'LT', line.actualQuantity],
    typeDesignation(line, form),
  ];
}

/** A CLD loop for each MILSTRIP. Its 15th character is the suffix (856 Property guide, 1.14 and 1.15). */
export const milstripLoads = (line: Line): Segments =>
  line.milstrips.map(({ number, quantity }): Segments => [
    ['CLD', '1', milstripQuantity(line, quantity), '', '1', x12Unit(line)],
    number.length === 15
      ? ['REF', 'TN', number.slice(0, 14), '', ['W8', number.slice(14)]]
      : ['REF', 'TN', number],
  ]);

export const lineCodes = (line: Line, shipment: ContractDocument): Segments =>
  isPlainService(shipment)
    ? []
    : codeList([
        ['6', isFurnished(line, shipment) && 'E'],
        ['14', line.advice],
      ]);

/** Qualifier and value pairs. A value that is absent leaves its pair empty, since the places are fixed. */
export const uidPairs = (header: UidHeader): string[] =>
  Object.entries(RECALLED.uid).flatMap(([key, qualifier]) => {
    const value = header[key as keyof UidHeader];
    return value ? [qualifier, value] : ['', ''];
  });
