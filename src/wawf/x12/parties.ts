import type { Shipment } from '../../model/document';
import { readEmails } from '../../model/emails';
import { isServices } from '../../model/shipment';
import { chunked } from '../../model/text';
import type { Side } from '../../model/transfer';
import { destinationCode } from '../../model/wawf-values';

import { at, type Segment, type Segments } from './segment';

/** N103: a CAGE has five characters and a DoDAAC six. An FMS consignee's six are a MAPAC, which starts with its service's letter. */
function qualifier(code: string, mayBeMapac: boolean): string {
  if (code.length === 5) return '33';
  return mayBeMapac && /^[BDKPT]/.test(code) ? 'A2' : '10';
}

/** A party by its code alone: WAWF fills in the address from its own directories. */
export const party = (entity: string, code: string, { side = '', mayBeMapac = false } = {}): Segment | '' =>
  code && ['N1', entity, '', qualifier(code, mayBeMapac), code, side];

export const vendor = (entity: string, { parties }: Shipment): Segment => [
  'N1',
  entity,
  '',
  '33',
  parties.prime.code,
];

/** The offices and places of a receiving report (857 guide, 1.11). */
export function routing(shipment: Shipment, shipTo = 'ST'): Segments {
  const { prime, admin, payOffice, issuedBy, inspection, lpo, acceptAt, shipFrom, markFor } =
    shipment.parties;
  const abroad = { mayBeMapac: !!shipment.fmsCase };

  return [
    party('C4', admin.code),
    party('PR', payOffice.code),
    party('BY', issuedBy.code),
    party('L1', inspection.code),
    party('PO', lpo.code),
    party('KZ', acceptAt.code),
    party(isServices(shipment) ? 'SV' : shipTo, destinationCode(shipment), abroad),
    shipFrom.code !== prime.code && party('SF', shipFrom.code),
    party('Z7', markFor.code, abroad),
  ];
}

/** N105 of the side that had the property, and of the side that takes it. */
export const LOSING = { side: '33' };
export const GAINING = { side: '38' };

export const officers = (shipment: Shipment, { aco, pco }: Side, side: typeof LOSING): Segments => [
  party('7D', shipment[aco], side),
  party('BY', shipment[pco], side),
];

/** Three addresses to a PER. */
export const emailContacts = ({ emails }: Shipment): Segment[] =>
  chunked(readEmails(emails), 3).map((three) => [
    'PER',
    'CN',
    '',
    ...three.flatMap(({ address }) => ['EM', address]),
  ]);

export const emailParty = ({ emails, parties }: Shipment): Segment | '' =>
  emails && at('N1', { 1: 'FE', 2: parties.prime.code || 'CONTRACTOR', 6: 'NP' });
