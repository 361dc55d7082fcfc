import { formOf, type ContractDocument } from '../../model/document/record';
import { worstFirst, type Finding } from '../../model/finding';
import type { PrintingStep } from '../../model/history/printing';
import { boxMarksOf, type BoxMark } from '../../model/marking/box-marks';
import { hasBoxes } from '../../model/shipping/shipment';
import type { DocumentCheck } from '../document-check';
import { routeOutput } from '../wawf/route';
import { fillStage, packStage, type Stage } from './pack';
import { planPrint, type PartStanding } from './print';

/** Where a document stands in its steps. */
export interface Steps {
  hasBoxes: boolean;
  first: Stage;
  parts: PartStanding[];
  /** The findings of the chosen parts, without repeats and worst first. */
  printFindings: Finding[];
  /** The warnings on the chosen parts that are not blocked, with the step of each. */
  doubts: (Finding & { step: PrintingStep })[];
  /** What else goes on the boxes. */
  boxMarks: BoxMark[];
  /** The output that takes it into WAWF, unless WAWF has no such document. */
  wawf?: { id: string; worst?: Finding };
}

/** The most warnings kept for each part. */
const MOST_DOUBTS = 50;

/** A blank invoice number or date is not reported as a fault, since the WAWF step offers to fill them in. */
const isOffered = (field: string, document: ContractDocument): boolean =>
  (field === 'invoiceNumber' || field === 'invoiceDate') && formOf(document) === 'DD250' && !document[field];

export function stepsOf(documentCheck: DocumentCheck): Steps {
  const { document, job } = documentCheck;
  const parts = planPrint(documentCheck);
  const route = routeOutput(document, job);
  const findings = parts.flatMap(({ output, standing }) =>
    standing.isChosen ? documentCheck.findingsFor(output) : [],
  );
  const worstLast = worstFirst(findings).toReversed();
  const kept = new Set(new Map(worstLast.map((finding) => [finding.message, finding])).values());
  return {
    hasBoxes: hasBoxes(document),
    first: (hasBoxes(document) ? packStage : fillStage)(documentCheck),
    parts: parts.map(({ standing }) => standing),
    printFindings: worstFirst([...new Set(findings)].filter((finding) => kept.has(finding))),
    doubts: parts.flatMap(({ output, standing }) =>
      standing.isChosen && !standing.blocker
        ? documentCheck
            .findingsFor(output)
            .filter(({ severity }) => severity === 'warning')
            .slice(0, MOST_DOUBTS)
            .map((finding) => ({ ...finding, step: standing.step }))
        : [],
    ),
    boxMarks: hasBoxes(document) ? boxMarksOf(document) : [],
    wawf: route && {
      id: route.id,
      worst: documentCheck
        .findingsFor(route)
        .find(({ severity, field }) => severity !== 'notice' && !isOffered(field, document)),
    },
  };
}
