import { compactDate } from '../../model/values/dates';
import { plainMoney, sum } from '../../model/values/decimal';
import type { Line, Party, ContractDocument } from '../../model/document/record';
import type { Job } from '../../model/job';
import { isMilitaryCity, lineAmount } from '../../model/shipping/shipment';
import { linesOf } from '../../model/values/text';
import { FINANCING_PARTIES } from '../../model/wawf/sftp/financing-layout';
import type { UdfRecord } from '../../model/wawf/sftp/layout';
import { pieces } from '../../model/wawf/sent-values';
import { located, sharedValues, textRows, yes, yesOrNo } from './shared-values';

const numbered = (name: string, text: string): UdfRecord =>
  Object.fromEntries(linesOf(text).map((line, i) => [`${name}${i + 1}`, line]));

const addressRecord = ({ name, street, city, state, postal, country }: Party): UdfRecord => ({
  ...numbered('name', name),
  ...numbered('street', street),
  postal,
  country,
  ...(isMilitaryCity(city)
    ? { militaryQualifier: 'AR', militaryLocation: `${city.toUpperCase()} ${state}` }
    : { city, state: state || (country && 'NA') }),
});

const lineRecord = (line: Line, isPerformance: boolean): UdfRecord => ({
  clin: line.clin,
  aai: line.accountingId,
  acrnCode: line.lineAcrn,
  acrnAmount: line.lineAcrnAmount,
  sdn: line.standardDocument,
  purchaseRequest: line.purchaseRequest,
  event: line.events.map((event) => ({
    ...event,
    code: isPerformance ? event.code : '',
    description: textRows(pieces(linesOf(event.description), 75)),
  })),
  acrn: line.acrns.map(({ code, amount }) => ({ code, amount })),
  quantity: '1',
  unit: 'EA',
  amount: plainMoney(sum([lineAmount(line)])),
});

const certification = (request: ContractDocument): UdfRecord => ({
  lastCommunication: compactDate(request.lastCommunication),
  encumbranceDate: compactDate(request.encumbranceDate),
  financialInfoDate: compactDate(request.financialInfoDate),
  certified: yes(request.certified === 'Y'),
});

/** A performance-based payment's or a commercial item financing's values. An imported file keeps its user and its action. */
export function financingRecord(request: ContractDocument, job: Job): UdfRecord {
  const shared = sharedValues(request, job);
  const isPerformance = request.form !== 'CIF';
  return {
    ...shared,
    userId: shared.userId || request.submitter,
    action: shared.action || request.fileAction,
    formType: isPerformance ? 'PBP' : 'CIF',
    requestNumber: request.requestNumber || request.invoiceNumber,
    fms: yesOrNo(request.isFms === 'Y'),
    cageExtension: request.primeExtension,
    ...located('officer', request.parties.officer.code),
    ...Object.fromEntries(
      FINANCING_PARTIES.map(({ role, name }) => [`${name}Address`, [addressRecord(request.parties[role])]]),
    ),
    line: request.lines.map((line) => lineRecord(line, isPerformance)),
    ...(isPerformance && certification(request)),
    share: [
      ...request.acrnShares.map((share) => ({ ...share, kind: 'ACRN' })),
      ...request.fmsShares.map((share) => ({ ...share, kind: 'FMS' })),
    ],
  };
}
