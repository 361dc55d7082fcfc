import { drawWorksheet } from '../forms/worksheet';
import { formOf, type Shipment } from '../model/document';
import type { FormType } from '../model/fields/field';
import type { Worksheet, WorksheetRow } from '../model/worksheet';
import type { Kind } from '../rules/wawf/edit';
import { preflight } from '../rules/wawf/preflight';
import { transferTabs } from '../wawf/copy-sheet/property-transfer';
import { reportTabs } from '../wawf/copy-sheet/receiving-report';
import { REMARK } from '../wawf/copy-sheet/shared-tabs';
import type { Output } from './output';
import { FONT } from './repertoire';
import { readsSent } from './wawf';

interface WebForm {
  kind: (shipment: Shipment) => Kind;
  tabs: (shipment: Shipment) => WorksheetRow[];
}

const REPORT: WebForm = {
  kind: ({ invoiceNumber }) => (invoiceNumber ? 'combo' : 'report'),
  tabs: reportTabs,
};

const WEB_FORMS: Partial<Record<FormType, WebForm>> = {
  DD250: REPORT,
  DD1149: { kind: () => 'property', tabs: transferTabs },
};

const webFormOf = (shipment: Shipment): WebForm => WEB_FORMS[formOf(shipment)] ?? REPORT;

export const COPY_SHEET: Output = {
  id: 'copy-sheet',
  title: 'Copy sheet',
  group: 'WAWF',
  unneeded: (shipment) => (WEB_FORMS[formOf(shipment)] ? undefined : 'WAWF has no such document.'),
  reads: readsSent,
  repertoire: () => FONT,
  // The clerk can still put things right while typing, so what WAWF would refuse only warns.
  check: (shipment) =>
    preflight({ shipment, kind: webFormOf(shipment).kind(shipment), route: 'web' }).map((finding) =>
      finding.severity === 'error' ? { ...finding, severity: 'warning' } : finding,
    ),
  produce: (shipment) => {
    const copySheet: Worksheet = {
      title: 'WAWF copy sheet',
      remark: REMARK,
      rows: webFormOf(shipment).tabs(shipment),
    };
    return {
      kind: 'drawing',
      format: 'pdf',
      copySheet,
      // The screen shows the rows, so the pages are laid out only when they are asked for.
      get drawing() {
        return drawWorksheet(copySheet, shipment.reference);
      },
    };
  },
};
