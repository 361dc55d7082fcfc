import { drawWorksheet } from '../../forms/worksheet';
import { formOf, type ContractDocument } from '../../model/document/record';
import { isFinancing, isShipping, type FormType } from '../../model/fields/field';
import { notice, type Finding } from '../../model/finding';
import { hasInvoice } from '../../model/wawf/web-document';
import type { Worksheet, WorksheetRow } from '../../model/wawf/worksheet';
import type { Kind } from '../../rules/wawf/edit';
import { preflight } from '../../rules/wawf/preflight';
import { whatToCreate } from '../../wawf/copy-sheet/document-type';
import { transferTabs } from '../../wawf/copy-sheet/property-transfer';
import { reportTabs } from '../../wawf/copy-sheet/receiving-report';
import {
  costVoucherTabs,
  creditTabs,
  financingTabs,
  grantTabs,
  progressTabs,
} from '../../wawf/copy-sheet/requests';
import { REMARK } from '../../wawf/copy-sheet/shared-tabs';
import type { Output } from '../output';
import { FONT } from '../character-set';
import { readsSent, inWawfTerms } from './wawf-terms';

type WebForm = [kind: Kind, tabs: (document: ContractDocument) => WorksheetRow[]];

const WEB_FORMS: Record<Exclude<FormType, 'DD1348'>, WebForm> = {
  DD250: ['report', reportTabs],
  DD1149: ['property', transferTabs],
  SF1034: ['voucher', costVoucherTabs],
  PBP: ['financing', financingTabs],
  CIF: ['financing', financingTabs],
  SF1443: ['progress', progressTabs],
  CREDIT: ['credit', creditTabs],
  SF270: ['grant', grantTabs],
};

function webFormOf(document: ContractDocument): WebForm {
  const form = formOf(document);
  if (form === 'DD250' && hasInvoice(document)) return ['combo', reportTabs];
  return WEB_FORMS[form === 'DD1348' ? 'DD250' : form];
}

/** What WAWF's web form would refuse. */
export const checkWebForm = (document: ContractDocument): Finding[] =>
  preflight({ document: inWawfTerms(document), kind: webFormOf(document)[0], route: 'web' });

export const asWarnings = (findings: Finding[]): Finding[] =>
  findings.map((finding) => (finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding));

function check(document: ContractDocument): Finding[] {
  // A shipment's sheet also serves to finish a draft in WAWF, so nothing blocks it.
  if (isShipping(document.form)) return asWarnings(checkWebForm(document));
  const route = notice(
    '',
    'Dockmark has no file layout for this kind of request. This sheet is its route into WAWF: copy it into the web form.',
  );
  return [...checkWebForm(document), ...(isFinancing(document.form) ? [] : [route])];
}

export const COPY_SHEET: Output = {
  id: 'copy-sheet',
  title: 'Copy sheet',
  group: 'WAWF',
  unneeded: (document) => (formOf(document) === 'DD1348' ? 'WAWF has no such document.' : undefined),
  reads: readsSent,
  characterSet: () => FONT,
  prepared: inWawfTerms,
  check,
  produce: (document) => {
    const copySheet: Worksheet = {
      title: 'WAWF copy sheet',
      lead: whatToCreate(document),
      remark: REMARK,
      rows: webFormOf(document)[1](document),
    };
    return {
      kind: 'drawing',
      format: 'pdf',
      copySheet,
      // The screen shows the rows, so the pages are laid out only when they are asked for.
      get drawing() {
        return drawWorksheet(copySheet, document.reference);
      },
    };
  },
};
