import type { ContractDocument } from '../../model/document/record';
import { isFinancing, isShipping } from '../../model/fields/field';
import { error, found, notice, warning, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import { quoted } from '../../model/values/text';
import { FINANCING_LINES } from '../../model/wawf/sftp/financing-layout';
import type { Layout } from '../../model/wawf/sftp/layout';
import { REPORT_LAYOUT, layoutFault } from '../../model/wawf/sftp/report-layout';
import { preflight } from '../../rules/wawf/preflight';
import { checkUserId } from '../../rules/wawf/settings';
import { financingRecord } from '../../wawf/udf/financing';
import { reportRecord } from '../../wawf/udf/receiving-report';
import { UDF_RESERVED, udfFile, unplaced } from '../../wawf/udf/write';
import { onlyFor } from '../forms';
import type { Output, Product } from '../output';
import { wawfFile } from '../character-set';
import { asDraft, readsSent, inWawfTerms, notForReparables } from './wawf-terms';

const layoutOf = ({ settings }: Job): Layout => settings.udfLayout ?? REPORT_LAYOUT;

const isProvisional = ({ form }: ContractDocument, job: Job): boolean =>
  !isFinancing(form) && !layoutOf(job).isChecked;

function checkReport(document: ContractDocument, job: Job): Finding[] {
  const layout = layoutOf(job);
  const fault = layoutFault(layout);
  if (fault) return [error('settings.udfLayout', fault)];
  const leftOut = job.settings.udfLayout ? unplaced(layout.lines, reportRecord(document, job)) : [];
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
    ...preflight({ document, kind: 'report', route: 'udf' }),
    ...checkUserId(job.settings),
    notice('', 'An SFTP file has no test mark. Only the folder that you put it in makes it a test.'),
  ]);
}

function checkFinancing(document: ContractDocument, { settings }: Job): Finding[] {
  const { submitter } = document;
  const { wawfUserId } = settings;
  return found([
    ...preflight({ document, kind: 'financing', route: 'udf' }),
    ...(submitter && !wawfUserId ? [] : checkUserId(settings)),
    submitter &&
      wawfUserId &&
      submitter !== wawfUserId &&
      notice('submitter', `The file goes under your user ID, not the imported file's ${submitter}.`),
    notice(
      'requestNumber',
      'Line 2, the request number, is unconfirmed: our copy of the guide lacks its section. It is written as one field.',
    ),
  ]);
}

function produce(documents: ContractDocument[], job: Job): Product {
  const [extension, lines, recordOf] = isFinancing(documents[0]?.form ?? '')
    ? (['ftp2', FINANCING_LINES, financingRecord] as const)
    : (['ftp', layoutOf(job).lines, reportRecord] as const);
  return {
    kind: 'text',
    extension,
    text: udfFile(
      lines,
      documents.map((document) => recordOf(document, job)),
    ),
  };
}

/** WAWF's flat file: a receiving report, or a financing request. */
export const UDF: Output = {
  id: 'udf',
  title: 'SFTP file',
  titled: (document, job) => (isProvisional(document, job) ? 'SFTP file, provisional' : undefined),
  group: 'WAWF',
  isText: true,
  advisedAgainst: notForReparables,
  unneeded: onlyFor('DD250', 'PBP', 'CIF'),
  // Only a financing request sends its addresses.
  reads: (path, document) =>
    readsSent(path, document) || (isFinancing(document.form) && path.startsWith('parties')),
  characterSet: () => wawfFile(UDF_RESERVED),
  prepared: (document, job) =>
    asDraft(inWawfTerms(document), job.options.purpose === 'draft' || isProvisional(document, job)),
  check: (document, job) => {
    if (isFinancing(document.form)) return checkFinancing(document, job);
    return isShipping(document.form)
      ? checkReport(document, job)
      : [error('form', 'No SFTP layout is at hand for this kind of request. Use its copy sheet.')];
  },
  produce: (document, job) => produce([document], job),
  // The count after START has three digits.
  batch: { key: ({ form }) => String(isFinancing(form)), most: 999, produce },
};
