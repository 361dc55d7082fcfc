import type { Shipment } from '../model/document';
import { error, found, notice, warning, type Finding } from '../model/finding';
import type { Job } from '../model/job';
import { quoted } from '../model/text';
import { transferOf } from '../model/transfer';
import type { Layout } from '../model/udf/layout';
import { REPORT_LAYOUT, layoutFault } from '../model/udf/report-layout';
import type { Kind } from '../rules/wawf/edit';
import { preflight } from '../rules/wawf/preflight';
import { checkEnvelope, checkUserId } from '../rules/wawf/settings';
import { reportRecord } from '../wawf/udf/receiving-report';
import { UDF_RESERVED, udfFile, unplaced } from '../wawf/udf/write';
import { combo } from '../wawf/x12/combo';
import { checkComboRoom } from '../wawf/x12/combo-room';
import { interchange, reservedCharacters, type Transaction } from '../wawf/x12/envelope';
import { propertyTransfer } from '../wawf/x12/property-transfer';
import { receivingReport } from '../wawf/x12/receiving-report';
import { onlyFor } from './forms';
import { allBut, type Output, type Product } from './output';
import { wawfFile } from './repertoire';

/** Parties go by code alone, and marking data is not sent. */
export const readsSent = allBut(
  'parties.(?!markFor)\\w+.(name|street|city|state|postal|country)',
  'lines.(packDate|preservation|weight|cube|unitPack|labelNote|packaging\\w+)',
);

const asDraft = (shipment: Shipment, isDraft: boolean): Shipment =>
  isDraft ? { ...shipment, draft: 'Y' } : shipment;

function x12Output(
  kind: Kind,
  transaction: (shipment: Shipment, job: Job) => Transaction,
  own: Pick<Output, 'id' | 'title' | 'unneeded'>,
): Output {
  const produce = (shipments: Shipment[], job: Job): Product => ({
    kind: 'text',
    extension: 'edi',
    text: interchange(
      shipments.map((shipment) => transaction(shipment, job)),
      job,
    ),
  });
  const isCombo = kind === 'combo' || kind === 'reparables';
  return {
    ...own,
    group: 'WAWF',
    isText: true,
    isNumbered: true,
    reads: readsSent,
    repertoire: ({ settings }) => wawfFile(reservedCharacters(settings)),
    prepared: (shipment, { options }) => asDraft(shipment, options.purpose === 'draft'),
    check: (shipment, { settings, options }) => [
      ...preflight({ shipment, kind, route: 'x12', purpose: options.purpose }),
      ...(isCombo ? checkComboRoom(shipment, kind === 'reparables') : []),
      ...checkEnvelope(settings),
    ],
    produce: (shipment, job) => produce([shipment], job),
    // An interchange has one sender.
    batch: {
      key: (shipment, { settings }) => settings.senderId || transferOf(shipment).own,
      most: 9999,
      produce,
    },
  };
}

const layoutOf = ({ settings }: Job): Layout => settings.udfLayout ?? REPORT_LAYOUT;

function checkLayout(shipment: Shipment, job: Job): Finding[] {
  const layout = layoutOf(job);
  const fault = layoutFault(layout);
  if (fault) return [error('settings.udfLayout', fault)];
  const leftOut = job.settings.udfLayout ? unplaced(layout.lines, reportRecord(shipment, job)) : [];
  return found([
    !layout.isChecked &&
      warning(
        'settings.udfLayout',
        "This file is provisional: most of its layout is inferred. It goes as a draft until you have checked the layout against WAWF's guide, in Settings.",
      ),
    leftOut.length &&
      warning(
        'settings.udfLayout',
        `Your SFTP layout has no place for ${leftOut.map(quoted).join(', ')}, so that is not sent.`,
      ),
    !job.settings.production &&
      notice('', 'An SFTP file has no test mark. Only the folder that you put it in makes it a test.'),
  ]);
}

const produceUdf = (shipments: Shipment[], job: Job): Product => ({
  kind: 'text',
  extension: 'ftp',
  text: udfFile(
    layoutOf(job).lines,
    shipments.map((shipment) => reportRecord(shipment, job)),
  ),
});

const UDF: Output = {
  id: 'udf',
  title: 'SFTP file',
  titled: (_, job) => (layoutOf(job).isChecked ? undefined : 'SFTP file, provisional'),
  group: 'WAWF',
  isText: true,
  unneeded: onlyFor('DD250'),
  reads: readsSent,
  repertoire: () => wawfFile(UDF_RESERVED),
  prepared: (shipment, job) => asDraft(shipment, job.options.purpose === 'draft' || !layoutOf(job).isChecked),
  check: (shipment, job) => [
    ...checkLayout(shipment, job),
    ...preflight({ shipment, kind: 'report', route: 'udf' }),
    ...checkUserId(job.settings),
  ],
  produce: (shipment, job) => produceUdf([shipment], job),
  // The count after START has three digits.
  batch: { key: () => '', most: 999, produce: produceUdf },
};

export const WAWF_OUTPUTS: Output[] = [
  x12Output('reparables', (shipment, job) => combo(shipment, job, true), {
    id: '857-reparables',
    title: '857 reparables combo',
    unneeded: (shipment) =>
      onlyFor('DD250')(shipment) ??
      (shipment.repair === 'Y' ? undefined : 'The document is not marked as a repair.'),
  }),
  x12Output('report', receivingReport, {
    id: '856',
    title: '856 receiving report',
    unneeded: onlyFor('DD250'),
  }),
  x12Output('combo', (shipment, job) => combo(shipment, job, false), {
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
