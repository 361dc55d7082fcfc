import type { ContractDocument } from '../../model/document/record';
import { valueAt } from '../../model/document/paths';
import { lookUp } from '../../model/values/text';
import { fieldHolding } from './field-holding';

const OF_DOCUMENT = {
  BSN02: 'shipmentNumber',
  BHT03: 'invoiceNumber',
  BHT04: 'invoiceDate',
  PRF01: 'contract',
  PRF02: 'order',
  PRF04: 'orderDate',
  PRF06: 'referenceContract',
  GF03: 'contract',
  GF06: 'gainingContract',
  GF07: 'order',
  GF09: 'gainingOrder',
  TD107: 'weight',
  TD109: 'cube',
  G0503: 'weight',
  G0505: 'cube',
  TD503: 'carrier',
  TD504: 'wawfMode',
  FOB02: 'fob',
  CUR02: 'currency',
  ITD03: 'discountPercent',
  ITD05: 'discountDays',
  ITD07: 'netDays',
};

const OF_LINE = {
  LIN01: 'clin',
  IT101: 'clin',
  SN102: 'quantity',
  IT102: 'quantity',
  SN103: 'wawfUnit',
  IT103: 'wawfUnit',
  SLN05: 'wawfUnit',
  CLD05: 'wawfUnit',
  SLN06: 'unitPrice',
  IT104: 'unitPrice',
  TD401: 'handling',
  TD404: 'otherHandling',
};

/** By the segment's first element. */
const BY_QUALIFIER = {
  SE: 'parties.prime.code',
  PE: 'parties.prime.code',
  PR: 'parties.payOffice.code',
  L1: 'parties.inspection.code',
  PO: 'parties.lpo.code',
  KZ: 'parties.acceptAt.code',
  Z7: 'parties.markFor.code',
  SI: 'shipmentNumber',
  FS: 'shipmentNumber',
  TG: 'tcn',
  BL: 'billOfLading',
  BM: 'billOfLading',
  TOC: 'comments',
  '011': 'shipped',
  '139': 'shipped',
  '198': 'shipped',
  '245': 'shipped',
  '017': 'estimatedDelivery',
};

/** A property transfer uses these qualifiers for other fields, so a match counts only if the sent code agrees. */
const USUAL_PARTIES = {
  C4: 'parties.admin.code',
  BY: 'parties.issuedBy.code',
  ST: 'parties.shipTo.code',
  SF: 'parties.shipFrom.code',
};

/** The field that an element of a sent transaction set came from, where that can be told. */
export function elementSource(
  segments: string[][],
  index: number,
  position: number,
  document: ContractDocument,
): string | undefined {
  const segment = segments[index] ?? [];
  const [id = '', qualifier = ''] = segment;
  const levels = segments
    .slice(0, index + 1)
    .flatMap(([other, , , level]) => (other === 'HL' ? [level] : []));
  const isOnLine = /^[IDGJ]$/.test(levels.at(-1) ?? '');
  const line = `lines.${levels.filter((level) => level === 'I').length - 1}`;
  const element = `${id}${String(position).padStart(2, '0')}`;
  const lineKey = isOnLine && lookUp(OF_LINE, element);
  if (lineKey) return `${line}.${lineKey}`;
  const party = element === 'N104' && lookUp(USUAL_PARTIES, qualifier);
  if (party && valueAt(document, party) === segment[4]) return party;
  const isCoded = ['N104', 'DTM02', 'N902', 'N903'].includes(element) || (id === 'REF' && position > 1);
  return (
    lookUp(OF_DOCUMENT, element) ??
    (isCoded && !isOnLine && !(id === 'REF' && qualifier === 'SE')
      ? lookUp(BY_QUALIFIER, qualifier)
      : undefined) ??
    fieldHolding(document, segment[position] ?? '') ??
    (element === 'PID05' ? `${line}.noun` : undefined)
  );
}
