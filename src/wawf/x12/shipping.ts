import type { ContractDocument } from '../../model/document/record';
import { taggedPacking, type Package } from '../../model/shipping/packing/tagged';
import { inspectionPointOf } from '../../model/shipping/shipment';
import { documentTcn } from '../../model/shipping/tcns';
import { compactDate, isEstimated } from '../../model/values/dates';
import { chunked, linesOf } from '../../model/values/text';
import { documentAttachments } from '../../model/wawf/attachments';
import type { Purpose } from '../../model/wawf/purpose';
import { commentText, isPlainService, markForText, pieces } from '../../model/wawf/sent-values';
import { x12Mode } from '../../model/wawf/x12-codes';
import type { Loop, Segment, Segments } from './segment';

/** The 856 gives references as REF, and the 857 as N9 with less room for text. */
export interface ReferenceForm {
  id: 'REF' | 'N9';
  textLength: number;
}
export const REF: ReferenceForm = { id: 'REF', textLength: 80 };
export const N9: ReferenceForm = { id: 'N9', textLength: 45 };

/** BSN01 and BHT02. `later` is what an original has instead when some of its data follows. */
export const purposeCode = (purpose: Purpose, later?: string | false): string =>
  purpose === 'void' ? '01' : purpose === 'replace' ? '05' : later || '00';

/** TD501 is the leg that a carrier, a bill of lading or a tracking number refers to. */
export function carrier(shipment: ContractDocument): Segment | '' {
  const leg = shipment.billOfLading || shipment.carrier || shipment.tracking.length ? 'B' : '';
  const mode = x12Mode(shipment);
  return (leg || mode) && ['TD5', leg, shipment.carrier && '2', shipment.carrier, mode];
}

export const transportReferences = (shipment: ContractDocument, { id }: ReferenceForm): Segments => [
  shipment.billOfLading && [id, shipment.billType === 'G' ? 'BL' : 'BM', shipment.billOfLading, 'B'],
  shipment.tracking.map(({ type, number, description }): Segments => [
    [id, type, number, 'B'],
    type === 'XY' && [id, '0L', description, 'B'],
  ]),
  documentTcn(shipment) && [id, 'TG', documentTcn(shipment)],
  shipment.containerCode && [id, 'LA', shipment.containerCode],
];

/** The references that every transaction type has. */
export const commonReferences = (shipment: ContractDocument, { id, textLength }: ReferenceForm): Segments => [
  shipment.draft === 'Y' && [id, 'ACC', 'Draft'],
  documentAttachments(shipment).map(({ name }): Segment => [id, 'E9', 'Attachment', name]),
  pieces([commentText(shipment)], textLength).map((text): Segment => [id, 'TOC', 'Comment', text]),
];

/** Those of a receiving report, alone or in a combo. */
export const reportReferences = (shipment: ContractDocument, form: ReferenceForm): Segments => [
  transportReferences(shipment, form),
  commonReferences(shipment, form),
  shipment.contractType && [form.id, 'KL', shipment.contractType],
  shipment.accountCode && [form.id, 'TH', shipment.accountCode],
  shipment.fmsCase && [form.id, '2E', shipment.fmsCase],
  shipment.alternateRelease === 'Y' && [form.id, 'RE', 'Y'],
  pieces(markForText(shipment), form.textLength).map((text): Segment => [form.id, 'ZZ', 'Z7A', text]),
  pieces(linesOf(shipment.markForSecondary), form.textLength).map((text): Segment => [
    form.id,
    'ZZ',
    'Z7B',
    text,
  ]),
];

export const dated = (qualifier: string, date: string): Segment | '' =>
  date && ['DTM', qualifier, compactDate(date)];

/** Shipped or estimated, and the delivery. Services under MOCAS or DCMA have codes of their own (857 guide, 1.7). */
export function shipDates(shipment: ContractDocument): Segments {
  const [actual, estimated] = isPlainService(shipment) ? ['198', '245'] : ['011', '139'];
  return [
    dated(isEstimated(shipment.shipped) ? estimated : actual, shipment.shipped),
    dated('017', shipment.estimatedDelivery),
  ];
}

const FOB_POINTS: Record<string, string> = { S: 'OR', D: 'DE', I: 'IT' };

export const fob = (shipment: ContractDocument): Segment | '' =>
  shipment.fob && ['FOB', 'DF', FOB_POINTS[shipment.fob] ?? ''];

export const currency = (shipment: ContractDocument): Segment | '' =>
  shipment.currency && ['CUR', 'BY', shipment.currency];

export const conformance = (shipment: ContractDocument): Segment | false =>
  shipment.certificateOfConformance === 'Y' && ['SAC', 'N', 'B020'];

/** LQ pairs behind their LM, or nothing when there are none. */
export function codeList(codes: [qualifier: string, code: string | false][]): Segments {
  const given = codes.flatMap(([qualifier, code]): Segment[] => (code ? [['LQ', qualifier, code]] : []));
  return given.length ? [['LM', 'DF'], given] : [];
}

export const inspectionAndAcceptance = (shipment: ContractDocument): Segments =>
  codeList([
    ['7', inspectionPointOf(shipment)],
    ['8', shipment.acceptancePoint],
  ]);

function packLoop({ tag, items, quantities, inner }: Package, withSerials: boolean): Loop {
  const pairs = [...quantities].map(([clin, quantity]) => [clin, quantity.toFixed()]);
  return {
    level: 'P',
    segments: [
      ['REF', 'JH', '', tag],
      items.map(({ uii, serial }): Segment | false =>
        uii ? ['REF', 'U3', '', uii] : withSerials && ['REF', 'SE', serial],
      ),
      chunked(pairs, 10).map((ten): Segment => ['SDQ', 'ZZ', '', ...ten.flat()]),
    ],
    children: inner.map((child) => packLoop(child, withSerials)),
  };
}

/** 856 Property guide, 1.13 and 1.23. */
export const packLoops = (shipment: ContractDocument, withSerials = false): Loop[] =>
  taggedPacking(shipment).packages.map((outer) => packLoop(outer, withSerials));
