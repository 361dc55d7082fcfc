import { compactDate, isEstimated } from '../../model/dates';
import type { Shipment } from '../../model/document';
import { isServices } from '../../model/shipment';
import { commentText, inspectionPointOf, markForText, pieces } from '../../model/wawf-values';
import { x12Mode } from '../codes';
import type { Segment, Segments } from './segment';

/** The 856 gives references as REF, and the 857 as N9 with less room for text. */
export interface ReferenceForm {
  id: 'REF' | 'N9';
  textLength: number;
}
export const REF: ReferenceForm = { id: 'REF', textLength: 80 };
export const N9: ReferenceForm = { id: 'N9', textLength: 45 };

/** TD501 is the leg that a bill of lading refers to. */
export function carrier(shipment: Shipment): Segment | '' {
  const [leg, mode] = [shipment.billOfLading && 'B', x12Mode(shipment)];
  return (leg || mode) && ['TD5', leg, '', '', mode];
}

/** The references that every transaction type has. */
export const commonReferences = (shipment: Shipment, { id, textLength }: ReferenceForm): Segments => [
  shipment.billOfLading && [id, shipment.billType === 'G' ? 'BL' : 'BM', shipment.billOfLading, 'B'],
  shipment.tcn && [id, 'TG', shipment.tcn],
  shipment.draft === 'Y' && [id, 'ACC', 'Draft'],
  pieces([commentText(shipment)], textLength).map((text): Segment => [id, 'TOC', 'Comment', text]),
];

/** Those of a receiving report, alone or in a combo. */
export const reportReferences = (shipment: Shipment, form: ReferenceForm): Segments => [
  commonReferences(shipment, form),
  shipment.contractType && [form.id, 'KL', shipment.contractType],
  shipment.accountCode && [form.id, 'TH', shipment.accountCode],
  shipment.fmsCase && [form.id, '2E', shipment.fmsCase],
  shipment.alternateRelease === 'Y' && [form.id, 'RE', 'Y'],
  pieces(markForText(shipment), form.textLength).map((text): Segment => [form.id, 'ZZ', 'Z7A', text]),
];

/** Shipped or estimated; for services, completed or estimated (857 guide, 1.7). */
export function shipDate(shipment: Shipment): Segment | '' {
  const [actual, estimated] = isServices(shipment) ? ['198', '245'] : ['011', '139'];
  return (
    shipment.shipped && [
      'DTM',
      isEstimated(shipment.shipped) ? estimated : actual,
      compactDate(shipment.shipped),
    ]
  );
}

const FOB_POINTS: Record<string, string> = { S: 'OR', D: 'DE', I: 'IT' };

export const fob = (shipment: Shipment): Segment | '' =>
  shipment.fob && ['FOB', 'DF', FOB_POINTS[shipment.fob] ?? ''];

export const currency = (shipment: Shipment): Segment | '' =>
  shipment.currency && ['CUR', 'BY', shipment.currency];

export const conformance = (shipment: Shipment): Segment | false =>
  shipment.certificateOfConformance === 'Y' && ['SAC', 'N', 'B020'];

/** LQ pairs behind their LM, or nothing when there are none. */
export function codeList(codes: [qualifier: string, code: string | false][]): Segments {
  const given = codes.flatMap(([qualifier, code]): Segment[] => (code ? [['LQ', qualifier, code]] : []));
  return given.length ? [['LM', 'DF'], given] : [];
}

export const inspectionAndAcceptance = (shipment: Shipment): Segments =>
  codeList([
    ['7', inspectionPointOf(shipment)],
    ['8', shipment.acceptancePoint],
  ]);
