import type { Acknowledgment, SegmentFault } from '../../interchange/x12/acknowledgment';
import { readSegments } from '../../interchange/x12/segments';
import type { ContractDocument } from '../../model/document/record';
import { captionAt } from '../../model/document/paths';
import type { SyntaxFault, SyntaxResult } from '../../model/wawf/syntax-result';
import { lookUp, quoted } from '../../model/values/text';
import { elementSource } from '../../wawf/x12/element-source';
import {
  ELEMENT_FAULTS,
  GROUP_FAULTS,
  INTERCHANGE_FAULTS,
  SEGMENT_FAULTS,
  SET_FAULTS,
} from '../../wawf/x12/syntax-faults';

/**
 * Nothing unless the acknowledgment has the sent file's control number and functional group. `isToSender` says
 * whether the sender's id matches too.
 */
export function answers(reply: Acknowledgment, sentText: string): { isToSender: boolean } | undefined {
  const [isa = [], gs = []] = readSegments(sentText.slice(0, 400));
  const isSame = Number(gs[6]) === reply.control && (!reply.group || reply.group === gs[1]);
  return isSame ? { isToSender: isa[6]?.toUpperCase() === reply.sender.toUpperCase() } : undefined;
}

const meaning = (table: Record<string, string>, code: string): string =>
  lookUp(table, code) ?? `has fault ${code || 'with no code'}`;

function segmentFaults(
  fault: SegmentFault,
  set: string[][],
  document: ContractDocument,
): Omit<SyntaxFault, 'document'>[] {
  const index = fault.position - 1;
  // A 997 reports a missing segment at a position that another segment holds, so the id must match.
  const sent = set[index]?.[0] === fault.id ? set[index] : undefined;
  const segment = sent?.join('*') ?? '';
  if (!fault.elements.length)
    return [
      {
        segment,
        field: '',
        message: `Segment ${fault.position}, ${fault.id}, ${meaning(SEGMENT_FAULTS, fault.code)}.`,
      },
    ];
  return fault.elements.map(({ position, code, value }) => {
    const field = (sent && elementSource(set, index, position, document)) ?? '';
    const text = value || sent?.[position];
    const where = `In segment ${fault.position}, ${fault.id}${String(position).padStart(2, '0')}${text ? `, ${quoted(text)},` : ''}`;
    return {
      segment,
      field,
      message: `${where} ${meaning(ELEMENT_FAULTS, code)}.${field && ` Mend: ${captionAt(document, field)}.`}`,
    };
  });
}

/** What an acknowledgment means for the documents of the file that it answers. */
export function syntaxResult(
  reply: Acknowledgment,
  sentText: string,
  documents: ContractDocument[],
): Omit<SyntaxResult, 'at'> {
  const sets: string[][][] = [];
  for (const segment of readSegments(sentText)) {
    if (segment[0] === 'ST') sets.push([]);
    sets.at(-1)?.push(segment);
  }
  const faults: SyntaxFault[] = reply.codes
    .filter((code) => code !== '000')
    .map((code) => ({
      segment: '',
      field: '',
      message: `The file ${meaning(reply.group ? GROUP_FAULTS : INTERCHANGE_FAULTS, code)}.`,
    }));
  const refused = new Set(reply.isAccepted ? [] : documents.keys());
  for (const { control, isAccepted, codes, faults: reported } of reply.sets) {
    const place = sets.findIndex(([st]) => Number(st?.[2]) === control);
    const set = sets[place] ?? [];
    const document = documents[place];
    if (!document) {
      faults.push({
        segment: '',
        field: '',
        message: `The 997 speaks of a document ${control}, which the file does not have.`,
      });
      continue;
    }
    if (!isAccepted) refused.add(place);
    const general = codes.filter((code) => code !== '5' || !reported.length);
    faults.push(
      ...reported
        .flatMap((fault) => segmentFaults(fault, set, document))
        .map((fault) => ({ ...fault, document: place })),
      ...general.map((code) => ({
        document: place,
        segment: '',
        field: '',
        message: `The document ${meaning(SET_FAULTS, code)}.`,
      })),
    );
  }
  return { refused: [...refused], faults };
}
