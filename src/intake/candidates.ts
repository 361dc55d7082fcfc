import { isPackingAlone, withListedItems, withPacking } from '../model/filing/add-from-file';
import type { ContractDocument, Line } from '../model/document/record';
import { contractKey } from '../model/library/contracts';
import { shipmentKey } from '../model/shipping/shipment';
import { counted } from '../model/values/text';
import { reusedIdentifiers } from '../rules/history/reused-identifiers';
import { checkHistory } from '../rules/history/shipments';
import { listDocuments, loadIfSound } from '../store/documents/documents';
import { usedOutside } from '../store/documents/identifiers';
import { fingerprintOf, type ImportWrite } from '../store/documents/imports';
import type { Summary } from '../store/documents/summary';
import { listContracts } from '../store/library/contracts';
import { lastExports } from '../store/outbox/outbox';
import type { Review } from './review';
import { statusOf, type Candidate } from './candidate';
import { withNumber } from './numbers';
import { replacementFor, sameReferenceFinder } from './same-reference';

/** A packing file may leave out the order. */
function sameShipment(document: ContractDocument, summaries: Summary[]): Summary | undefined {
  const [contract, order, number] = shipmentKey(document);
  const matches = summaries.filter(({ lineCount, ...summary }) => {
    const [itsContract, itsOrder, itsNumber] = shipmentKey({ ...summary, shipmentNumber: summary.number });
    return (
      lineCount &&
      number === itsNumber &&
      (contract === itsContract ? !order || order === itsOrder : contract === itsOrder)
    );
  });
  return contract && number && matches.length === 1 ? matches[0] : undefined;
}

export function matchingLines(listed: Line[], { lines }: ContractDocument): number[] {
  const find = (key: 'clin' | 'partNumber' | 'nsn', line: Line): number =>
    line[key] ? lines.findIndex((other) => other[key] === line[key]) : -1;
  return listed.map(
    (line) =>
      (['clin', 'partNumber', 'nsn'] as const).map((key) => find(key, line)).find((index) => index >= 0) ?? 0,
  );
}

export async function candidatesOf({ documents, isUidList }: Review): Promise<Candidate[]> {
  const summaries = (await listDocuments()).filter(({ trashedAt }) => !trashedAt);
  const sameReferenceOf = sameReferenceFinder(summaries, await lastExports());

  const used = await usedOutside();
  const contracts = new Map(
    (await listContracts()).map((contract) => [contractKey(contract.terms), contract]),
  );
  const byContract = new Map<string, Summary[]>();
  for (const summary of summaries.filter(({ contractKey }) => contractKey)) {
    if (!byContract.get(summary.contractKey)?.push(summary)) byContract.set(summary.contractKey, [summary]);
  }
  contracts.delete('');

  return Promise.all(
    documents.map(async (read): Promise<Candidate> => {
      const { document: incoming } = read;
      const offer = isUidList ? 'list' : isPackingAlone(incoming) ? 'join' : 'replace';
      const part = incoming.lines[0]?.partNumber.replaceAll('-', '');
      const summary = {
        list: () => summaries.find(({ words }) => part && words.includes(part)),
        join: () => sameShipment(incoming, summaries),
        replace: () => undefined,
      }[offer]();
      const sameReference = offer === 'replace' ? await sameReferenceOf(read) : undefined;
      const stored = summary && (await loadIfSound(summary.id));
      // A stored match that will be kept beside the new document is checked against it like any other document.
      const itself = (sameReference?.action === 'add' ? undefined : (sameReference?.stored ?? stored))
        ?.summary;
      const key = offer === 'replace' ? contractKey(incoming) : '';
      const otherDocuments = (byContract.get(key) ?? []).filter(({ id }) => id !== itself?.id);
      const reused = [
        ...checkHistory(incoming, otherDocuments, contracts.get(key)),
        ...reusedIdentifiers(incoming, used, itself?.reference),
      ].slice(0, 20);
      const document = {
        ...read,
        findings: [...read.findings, ...reused],
        findingCount: read.findingCount + reused.length,
      };
      if (sameReference) return { ...document, ...sameReference, offer };
      if (offer === 'replace') return { ...document, action: 'add' };
      if (!stored) return { ...document, action: 'add', offer };
      return {
        ...document,
        action: offer,
        offer,
        stored,
        lineIndexes: matchingLines(incoming.lines, stored.document),
      };
    }),
  );
}

/** The writes for the store. A document whose reference is taken gets a suffix, such as "(2)". */
export async function changesOf(candidates: Candidate[], fileName: string): Promise<ImportWrite[]> {
  const taken = new Set(
    (await listDocuments())
      .filter(({ trashedAt }) => !trashedAt)
      .map(({ reference }) => reference.toUpperCase()),
  );
  const unique = (reference: string): string => {
    let name = reference;
    for (let number = 2; taken.has(name.toUpperCase()); number++) name = `${reference} (${number})`;
    taken.add(name.toUpperCase());
    return name;
  };
  const replaced = new Set<string>();

  return candidates.flatMap((candidate): ImportWrite[] => {
    const { action, document, number, stored, lineIndexes = [] } = candidate;
    const { id, revision: expected } = stored?.summary ?? {};
    if (action === 'skip') return [];
    if (id && action === 'join')
      return [
        { id, reason: `Packing was imported from ${fileName}.`, update: (old) => withPacking(old, document) },
      ];
    if (id && action === 'list')
      return [
        {
          id,
          expected,
          reason: `UIIs were imported from ${fileName}.`,
          update: (old) =>
            document.lines.reduce(
              (result, line, i) => withListedItems(result, lineIndexes[i] ?? 0, line),
              old,
            ),
        },
      ];
    const source = fingerprintOf(candidate.asRead);
    const status = statusOf(candidate);
    const filledNumber = (candidate.isNumberKept ? stored?.summary.filledNumber : number) || undefined;
    // Two documents of one file never replace the same one: the second would erase the first.
    if (id && action === 'replace' && !replaced.has(id) && replaced.add(id))
      return [
        {
          id,
          expected,
          isUnsent: candidate.history !== 'exported',
          status,
          source,
          filledNumber,
          reason: `An import of ${fileName} replaced it.`,
          update: (old) => withNumber(replacementFor(old, candidate), number),
        },
      ];
    return [
      {
        document: { ...withNumber(document, number), reference: unique(document.reference) },
        status,
        source,
        filledNumber,
      },
    ];
  });
}

/** What accepting the review does, as its button says it. */
export function acceptLabel(candidates: Candidate[]): string {
  const kept = candidates.filter(({ action }) => action !== 'skip');
  const replaced = new Set(
    kept.filter(({ action }) => action === 'replace').map(({ stored }) => stored?.summary.id),
  ).size;
  const imported = `Import ${counted(kept.length - replaced, 'document')}`;
  if (!replaced) return imported;
  return kept.length > replaced
    ? `${imported} and replace ${replaced}`
    : `Replace ${counted(replaced, 'document')}`;
}
