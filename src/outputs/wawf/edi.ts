import type { ContractDocument } from '../../model/document/record';
import { error, isError, type Finding } from '../../model/finding';
import { isShipping } from '../../model/fields/field';
import type { Job } from '../../model/job';
import { transferOf } from '../../model/wawf/transfer';
import type { Kind } from '../../rules/wawf/edit';
import { preflight } from '../../rules/wawf/preflight';
import { checkEnvelope } from '../../rules/wawf/settings';
import { combo } from '../../wawf/x12/combo';
import { checkComboRoom } from '../../wawf/x12/combo-room';
import { interchange, reservedCharacters, type Transaction } from '../../wawf/x12/envelope';
import { checkLimits } from '../../wawf/x12/limits';
import { propertyTransfer } from '../../wawf/x12/property-transfer';
import { receivingReport } from '../../wawf/x12/receiving-report';
import { onlyFor } from '../forms';
import type { Output, Product } from '../output';
import { asDraft, readsSent, inWawfTerms, notForReparables } from './wawf-terms';
import { UDF } from './sftp';
import { wawfFile } from '../character-set';

/** WAWF's edits give clearer messages than X12's length and repeat limits, so those are checked once the edits pass. */
const withLimits = (
  document: ContractDocument,
  write: (document: ContractDocument) => Transaction,
  findings: Finding[],
): Finding[] =>
  findings.some((finding) => isError(finding) && !finding.field.startsWith('settings'))
    ? findings
    : [...findings, ...checkLimits(document, write)];

function x12Output(
  kind: Kind,
  transaction: (document: ContractDocument, job: Job) => Transaction,
  own: Pick<Output, 'id' | 'title' | 'unneeded'>,
): Output {
  const produce = (shipments: ContractDocument[], job: Job): Product => ({
    kind: 'text',
    extension: 'edi',
    text: interchange(
      shipments.map((document) => transaction(document, job)),
      job,
    ),
  });
  const isCombo = kind === 'combo' || kind === 'reparables';
  return {
    ...own,
    group: 'WAWF',
    isText: true,
    isNumbered: true,
    advisedAgainst: kind === 'report' || kind === 'combo' ? notForReparables : undefined,
    reads: readsSent,
    characterSet: ({ settings }) => wawfFile(reservedCharacters(settings)),
    prepared: (document, { options }) => asDraft(inWawfTerms(document), options.purpose === 'draft'),
    check: (document, job) =>
      withLimits(document, (some) => transaction(some, job), [
        ...(isShipping(document.form)
          ? []
          : [
              error(
                'form',
                'This file is for a shipment. A payment request goes by its own file or its copy sheet.',
              ),
            ]),
        ...preflight({ document, kind, route: 'x12', purpose: job.options.purpose }),
        ...(isCombo ? checkComboRoom(document, kind === 'reparables') : []),
        ...checkEnvelope(job.settings),
      ]),
    produce: (document, job) => produce([document], job),
    // An interchange has one sender.
    batch: {
      key: (document, { settings }) => settings.senderId || transferOf(document).own,
      most: 9999,
      produce,
    },
  };
}

export const WAWF_OUTPUTS: Output[] = [
  x12Output('reparables', (document, job) => combo(document, job, true), {
    id: '857-reparables',
    title: '857 reparables combo',
    unneeded: (document) =>
      onlyFor('DD250')(document) ??
      (document.repair === 'Y' ? undefined : 'The document is not marked as a repair.'),
  }),
  x12Output('report', receivingReport, {
    id: '856',
    title: '856 receiving report',
    unneeded: onlyFor('DD250'),
  }),
  x12Output('combo', (document, job) => combo(document, job, false), {
    id: '857',
    title: '857 combo',
    unneeded: onlyFor('DD250'),
  }),
  x12Output('property', propertyTransfer, {
    id: '856-property',
    title: '856 property transfer',
    unneeded: onlyFor('DD1149'),
  }),
  UDF,
];
