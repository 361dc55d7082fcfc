import { isError, type Finding } from '../model/finding';
import { counted } from '../model/values/text';
import { importFindings, ruleFindings } from '../outputs/import-findings';
import { DocumentCheck } from '../outputs/document-check';
import { outputNamed } from '../outputs/list';
import { jobOf, type Call } from './arguments';
import { readDocuments } from './input';
import { findingLine, hinted, printable } from './report';

export async function check({ file, flags }: Call): Promise<number> {
  const job = jobOf(flags);
  const output = flags.for === undefined ? undefined : outputNamed(String(flags.for));
  // A check is of the data. A user id that was not given can wait for the build.
  const aboutData = (finding: Finding): Finding =>
    hinted(
      finding.field === 'settings.wawfUserId' && !job.settings.wawfUserId
        ? { ...finding, severity: 'notice' }
        : finding,
    );

  const documents = (await readDocuments(file, job, flags)).map((imported) => {
    const documentCheck = new DocumentCheck(imported.document, job);
    const findings = importFindings(imported, ruleFindings(imported, documentCheck, output));
    return { reference: imported.document.reference, findings: findings.map(aboutData) };
  });

  if (flags.json) {
    const plain = documents.map(({ reference, findings }) => ({
      reference,
      findings: findings.map(({ severity, field, line, message }) => ({
        severity,
        field,
        line: line ?? null,
        message,
      })),
    }));
    console.log(JSON.stringify({ documents: plain }, null, 2));
  } else {
    for (const { reference, findings } of documents) {
      const counts = ['error', 'warning', 'notice'].map((level) =>
        counted(findings.filter(({ severity }) => severity === level).length, level),
      );
      console.log(
        [
          ...findings.map((finding) => findingLine(file, finding)),
          `${printable(reference)}: ${counts.join(', ')}`,
        ].join('\n'),
      );
    }
  }
  return documents.some(({ findings }) => findings.some(isError)) ? 1 : 0;
}
