import { DoesNotFit } from '../drawing/page';
import type { ContractDocument } from '../model/document/record';
import type { Status } from '../model/document/digest';
import { error, isError, worstFirst, type Finding } from '../model/finding';
import { datedFor } from '../model/history/printing';
import type { Job } from '../model/job';
import { checkDocument } from '../rules/document';
import { inStoredForm } from '../rules/stored-form';
import { respelled, type Respelled } from './character-set';
import { OUTPUTS } from './list';
import type { Output } from './output';

/** Runs `draw`, and gives what does not fit as a finding. */
export function fitFindings(draw: () => void): Finding[] {
  try {
    draw();
    return [];
  } catch (cause) {
    if (cause instanceof DoesNotFit) return [error('', cause.message)];
    throw cause;
  }
}

/** The parts that decide which dates an output fills in. The label set shows both the pack date and the ship date. */
const partsOfOutput = (id: string): string[] => (id === 'labels' ? ['unit-labels', 'shipping-labels'] : [id]);

/** One document under one job. What the outputs share is worked out once. */
export class DocumentCheck {
  /** What is wrong with the document whatever it is used for. */
  readonly findings: Finding[];
  private readonly read: ContractDocument;
  private readonly assessed = new Map<Output, Finding[]>();
  private readonly spellings = new Map<string, Respelled>();

  constructor(
    readonly document: ContractDocument,
    readonly job: Job,
    /** What only the caller can know, such as a UII that another stored shipment has. */
    private readonly known: Finding[] = [],
  ) {
    const read = inStoredForm(document, job.today);
    this.read = read.document;
    this.findings = [...read.findings, ...checkDocument(read.document, job.today), ...known];
  }

  /** The same document under another job. */
  under(job: Job): DocumentCheck {
    return new DocumentCheck(this.document, job, this.known);
  }

  /** The document in the characters that an output can carry. */
  spelledFor(output: Output): Respelled {
    const characterSet = output.characterSet?.(this.job);
    if (!characterSet) return { document: this.document, findings: [] };
    const key = characterSet.name + characterSet.reserved;
    if (!this.spellings.has(key)) this.spellings.set(key, respelled(this.read, characterSet));
    const { document, findings } = this.spellings.get(key) as Respelled;
    const { options, today } = this.job;
    const dated = options.datesAtPrint ? datedFor(partsOfOutput(output.id), document, today) : document;
    return { document: output.prepared?.(dated, this.job) ?? dated, findings };
  }

  /** All that bears on one output, worst first. Any error blocks it. */
  findingsFor(output: Output): Finding[] {
    if (!this.assessed.has(output))
      this.assessed.set(
        output,
        output.parts ? this.assessParts(output.parts(this.document, this.job)) : this.assess(output),
      );
    return [...(this.assessed.get(output) ?? [])];
  }

  /** A packet needs its form. Any other part that is blocked is left out, with a warning. */
  private assessParts(parts: Output[]): Finding[] {
    const findings = parts.flatMap((part, i) => {
      const [worst] = this.findingsFor(part);
      if (!worst || worst.severity === 'notice') return [];
      const isLeftOut = isError(worst) && i > 0;
      return [
        {
          ...worst,
          severity: isLeftOut ? ('warning' as const) : worst.severity,
          message: `${part.title}${isLeftOut ? ' is left out' : ''}: ${worst.message}`,
        },
      ];
    });
    return worstFirst(findings);
  }

  private assess(output: Output): Finding[] {
    const { document, findings: spelling } = this.spelledFor(output);
    const own = output.check(document, this.job);
    const shared = [...this.findings, ...spelling].filter(({ field }) => output.reads(field, document));
    // An unreadable value needs no second finding, and an output's own error says more than a general warning.
    const unreadable = new Set(shared.filter(isError).map(({ field }) => field));
    const refused = new Set(own.filter(isError).map(({ field }) => field));
    const said = new Set(own.map(({ message }) => message.replace(/ \([^(]*\)\.$/, '.')));
    const findings = [
      ...shared.filter(
        (finding) => isError(finding) || !(refused.has(finding.field) || said.has(finding.message)),
      ),
      ...own.filter(({ field }) => !unreadable.has(field)),
    ];
    if (!findings.some(isError)) findings.push(...fitFindings(() => output.tryFit?.(document, this.job)));
    return worstFirst(findings);
  }

  /** The outputs that this document has a use for. */
  offered(): Output[] {
    return OUTPUTS.filter((output) => !output.unneeded?.(this.document, this.job));
  }

  /** Goes by the document's own form. */
  status(): Status {
    if (this.findings.some(isError)) return 'errors';
    const form = OUTPUTS.find((output) => !output.unneeded?.(this.document, this.job));
    return form && this.findingsFor(form).some(({ severity }) => severity !== 'notice')
      ? 'incomplete'
      : 'ready';
  }
}
