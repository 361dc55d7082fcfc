import type { Award, AwardKind } from '../../interchange/award/award';
import { isPdf } from '../../interchange/award/detect';
import type { ImportOptions } from '../../interchange/imported';
import { readFile } from '../../interchange/read-file';
import { COLUMN_TARGETS } from '../../interchange/table/headings';
import type { Columns } from '../../interchange/table/read';
import type { Shipment } from '../../model/document';
import { worstFirst, type Finding } from '../../model/finding';
import { fingerprint } from '../../model/fingerprint';
import type { Job } from '../../model/job';
import type { ContractFile } from '../../model/library/award-record';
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

export interface ReadAward {
  award: Award;
  file: ContractFile;
}

export interface Review {
  /** An award has a review of its own, and no documents. */
  award?: ReadAward;
  documents: ReviewedDocument[];
  isUidList?: boolean;
  /** For a table: how its columns were read, and what else they could be. */
  columns?: Columns & { targets: { id: string; caption: string; scope: string }[] };
}

const MOST_SHOWN = 200;

const FILE_TITLES: Partial<Record<AwardKind, string>> = { rfq: 'RFQ', modification: 'Modification' };

const fileOf = ({ kind, number }: Award, bytes: Uint8Array, name: string): ContractFile => ({
  id: `award-${fingerprint(bytes.length, (i) => bytes[i] ?? 0)}`,
  name: isPdf(bytes) ? `${name}.pdf` : `${number || name}.txt`,
  title: FILE_TITLES[kind] ?? 'Award',
  isPdf: isPdf(bytes),
});

export async function review(bytes: Uint8Array, options: ImportOptions, job: Job): Promise<Review> {
  const { documents, sourceText, columns, isUidList, award } = await readFile(bytes, options);
  if (award)
    return { documents: [], award: { award, file: fileOf(award, bytes, options.fallbackReference) } };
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
