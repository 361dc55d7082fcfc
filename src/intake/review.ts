import type { ImportOptions } from '../interchange/imported';
import { readFile } from '../interchange/read-file';
import { COLUMN_TARGETS } from '../interchange/table/headings';
import type { Columns } from '../interchange/table/read';
import { isPackingAlone } from '../model/filing/add-from-file';
import type { ContractDocument } from '../model/document/record';
import type { Status } from '../model/document/digest';
import { isShipping } from '../model/fields/field';
import { worstFirst, type Finding } from '../model/finding';
import type { Job } from '../model/job';
import { completer, type Fill, type Known } from '../model/library/complete-import';
import { numberKey } from '../model/requests/amounts';
import { DocumentCheck } from '../outputs/document-check';
import { importFindings, ruleFindings, withRepeats } from '../outputs/import-findings';
import { withFilesOf, type ReadAward } from './awards/read';

export interface ReviewedDocument {
  /** With the blanks filled that the library can fill. */
  document: ContractDocument;
  /** The document before the library's fills. Its fingerprint recognizes a second import of the same file. */
  asRead: ContractDocument;
  fills: Fill[];
  isReferenceGiven?: boolean;
  status: Status;
  /** The field of its number, where the file gives none, and its status once it has one. */
  unnumbered?: { field: string; status: Status };
  /** The worst findings, up to `MOST_SHOWN`, each with the text of its source line. */
  findings: (Finding & { source?: string })[];
  findingCount: number;
}

export interface Review {
  /** An award has a review of its own, and no documents. */
  awards?: ReadAward[];
  documents: ReviewedDocument[];
  isUidList?: boolean;
  /** For a table: how its columns were read, and what else they could be. */
  columns?: Columns & { targets: { id: string; caption: string; scope: string }[] };
}

const MOST_SHOWN = 200;

/** What the document's own form has to say, beyond what was found already. */
function formFindings(documentCheck: DocumentCheck, found: Finding[]): Finding[] {
  const [form] = documentCheck.offered();
  const said = new Set(found.map(({ message }) => message));
  return (form ? documentCheck.findingsFor(form) : []).filter(
    ({ severity, message }) => severity !== 'notice' && !said.has(message),
  );
}

function unnumberedOf(
  document: ContractDocument,
  status: Status,
  findings: Finding[],
): ReviewedDocument['unnumbered'] {
  const field = isShipping(document.form) ? 'shipmentNumber' : numberKey(document);
  if (document[field]) return undefined;
  const isAllElseWell = findings.every((finding) => finding.field === field || finding.severity === 'notice');
  return { field, status: isAllElseWell ? 'ready' : status };
}

export async function review(
  bytes: Uint8Array,
  options: ImportOptions & { known?: Known },
  job: Job,
): Promise<Review> {
  const { documents, sourceText, columns, isUidList, awards } = await readFile(bytes, options);
  if (awards) return { documents: [], awards: withFilesOf(awards, bytes, options.fallbackReference) };
  const complete = options.known && completer(options.known);
  // A list of UIIs, or packing alone, is only a part of a stored document.
  const isWhole = (document: ContractDocument): boolean => !isUidList && !isPackingAlone(document);
  return {
    isUidList,
    columns: columns && {
      ...columns,
      targets: COLUMN_TARGETS.map(({ id, caption, scope }) => ({ id, caption, scope })),
    },
    documents: withRepeats(documents).map((imported) => {
      const asRead = imported.document;
      const { document, fills } =
        complete && isWhole(asRead) ? complete(asRead) : { document: asRead, fills: [] };
      const documentCheck = new DocumentCheck(document, job);
      const ofRules = ruleFindings(imported, documentCheck);
      const ofForm = isWhole(asRead) ? formFindings(documentCheck, [...imported.findings, ...ofRules]) : [];
      const findings = importFindings(imported, [...ofRules, ...ofForm]);
      const status = documentCheck.status();
      const shown = new Set(worstFirst(findings).slice(0, MOST_SHOWN));
      return {
        document,
        asRead,
        fills,
        isReferenceGiven: imported.isReferenceGiven,
        status,
        unnumbered: unnumberedOf(document, status, [...ofRules, ...ofForm]),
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
