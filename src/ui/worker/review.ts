import type { ImportOptions } from '../../interchange/imported';
import { readFile } from '../../interchange/read-file';
import { COLUMN_TARGETS } from '../../interchange/table/headings';
import type { Columns } from '../../interchange/table/read';
import type { Shipment } from '../../model/document';
import { worstFirst, type Finding } from '../../model/finding';
import type { Job } from '../../model/job';
import type { Status } from '../../model/status';
import { importFindings, ruleFindings, withRepeats } from '../../outputs/import-findings';
import { Inspection } from '../../outputs/inspection';

export interface ReviewedDocument {
  shipment: Shipment;
  isReferenceGiven?: boolean;
  status: Status;
  /** The worst of them, each beside the text of its line. */
  findings: (Finding & { source?: string })[];
  findingCount: number;
}

export interface Review {
  documents: ReviewedDocument[];
  isUidList?: boolean;
  /** For a table: how its columns were read, and what else they could be. */
  columns?: Columns & { targets: { id: string; caption: string; scope: string }[] };
}

const MOST_SHOWN = 200;

export async function review(bytes: Uint8Array, options: ImportOptions, job: Job): Promise<Review> {
  const { documents, sourceText, columns, isUidList } = await readFile(bytes, options);
  return {
    isUidList,
    columns: columns && {
      ...columns,
      targets: COLUMN_TARGETS.map(({ id, caption, scope }) => ({ id, caption, scope })),
    },
    documents: withRepeats(documents).map((imported) => {
      const inspection = new Inspection(imported.shipment, job);
      const findings = importFindings(imported, ruleFindings(imported, inspection));
      const shown = new Set(worstFirst(findings).slice(0, MOST_SHOWN));
      return {
        shipment: imported.shipment,
        isReferenceGiven: imported.isReferenceGiven,
        status: inspection.status(),
        findings: findings
          .filter((finding) => shown.has(finding))
          .map((finding) => ({
            ...finding,
            source: finding.line ? sourceText(finding.line).slice(0, 200) : undefined,
          })),
        findingCount: findings.length,
      };
    }),
  };
}
