import type { ContractDocument, Party } from '../../model/document/record';
import { readEmails } from '../../model/values/emails';
import { isServices, isMilitaryCity } from '../../model/shipping/shipment';
import { chunked, linesOf } from '../../model/values/text';
import type { Side } from '../../model/wawf/transfer';
import { destinationCode } from '../../model/wawf/sent-values';

import { addressFault, hasAddress, isDomestic } from '../../model/wawf/addresses';
import { at, type Segment, type Segments } from './segment';

/** N103: a CAGE has five characters and a DoDAAC six. An FMS consignee's six are a MAPAC, which starts with its service's letter. */
function qualifier(code: string, mayBeMapac: boolean): string {
  if (code.length === 5) return '33';
  return mayBeMapac && /^[BDKPT]/.test(code) ? 'A2' : '10';
}

/** A party by its code alone: WAWF fills in the address from its own directories. */
export const party = (entity: string, code: string, { side = '', mayBeMapac = false } = {}): Segment | '' =>
  code && ['N1', entity, '', qualifier(code, mayBeMapac), code, side];

function locality(place: Party): Segment {
  const { city, state, postal, country } = place;
  if (isMilitaryCity(city)) return at('N4', { 3: postal, 5: 'AR', 6: `${city.toUpperCase()} ${state}` });
  return ['N4', city, state || 'NA', postal, isDomestic(place) ? '' : country];
}

/** A party with its address, where the document asks for that and the address is whole (857 guide, 1.11 to 1.14). */
export function addressed(entity: string, place: Party, shipment: ContractDocument, options = {}): Segments {
  const coded = party(entity, place.code, options);
  if (!coded || shipment.sendAddresses !== 'Y' || addressFault(place)) return [coded];
  const [name = '', ...moreNames] = linesOf(place.name);
  return [
    coded.with(2, name) as Segment,
    moreNames.length > 0 && ['N2', ...moreNames],
    chunked(linesOf(place.street), 2).map((two): Segment => ['N3', ...two]),
    locality(place),
  ];
}

export const vendor = (entity: string, shipment: ContractDocument): Segments =>
  shipment.parties.prime.code
    ? addressed(entity, shipment.parties.prime, shipment)
    : [['N1', entity, '', '33']];

/** The offices and places of a receiving report (857 guide, 1.11). */
export function routing(shipment: ContractDocument, shipToEntity = 'ST'): Segments {
  const { prime, admin, payOffice, issuedBy, inspection, lpo, acceptAt, shipFrom, shipTo, service, markFor } =
    shipment.parties;
  const abroad = { mayBeMapac: !!shipment.fmsCase };
  const destination = destinationCode(shipment) === shipTo.code ? shipTo : service;
  const isElsewhere =
    shipFrom.code !== prime.code || (shipment.sendAddresses === 'Y' && hasAddress(shipFrom));

  return [
    addressed('C4', admin, shipment),
    addressed('PR', payOffice, shipment),
    addressed('BY', issuedBy, shipment),
    addressed('L1', inspection, shipment),
    addressed('PO', lpo, shipment),
    addressed('KZ', acceptAt, shipment),
    addressed(isServices(shipment) ? 'SV' : shipToEntity, destination, shipment, abroad),
    isElsewhere && addressed('SF', shipFrom, shipment),
    addressed('Z7', markFor, shipment, abroad),
  ];
}

/** N105 of the side that had the property, and of the side that takes it. */
export const LOSING = { side: '33' };
export const GAINING = { side: '38' };

export const officers = (
  shipment: ContractDocument,
  { aco, pco, managers }: Side,
  side: typeof LOSING,
): Segments => [
  party('7D', shipment[aco], side),
  party('BY', shipment[pco], side),
  managers.map((key) => party('IAO', shipment[key], side)),
];

/** Three addresses to a PER. */
export const emailContacts = ({ emails }: ContractDocument): Segment[] =>
  chunked(readEmails(emails), 3).map((three) => [
    'PER',
    'CN',
    '',
    ...three.flatMap(({ address }) => ['EM', address]),
  ]);

export const emailParty = ({ emails, parties }: ContractDocument): Segment | '' =>
  emails && at('N1', { 1: 'FE', 2: parties.prime.code || 'CONTRACTOR', 6: 'NP' });
