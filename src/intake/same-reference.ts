import { changesBetween, type Change } from '../model/document/changes';
import type { ContractDocument } from '../model/document/record';
import { isShipping } from '../model/fields/field';
import { withoutFinalZ } from '../model/identifiers/shipment-number';
import { contractKey } from '../model/library/contracts';
import { digestOf } from '../model/library/digest-of';
import { numberPath } from '../model/library/numbering';
import { loadIfSound, type Stored } from '../store/documents/documents';
import { fingerprintOf } from '../store/documents/imports';
import type { Summary } from '../store/documents/summary';
import { loadState } from '../store/history';
import type { ReviewedDocument } from './review';

/** The stored document that one in a file may be, and what to propose for the two. */
export interface SameReference {
  stored: Stored;
  changes: Change[];
  action: 'add' | 'skip' | 'replace';
  /** Why the two are taken for one, as a sentence. */
  likeness: string;
  /** What was done to the stored one since it came in. */
  history?: 'exported' | 'edited';
}

type Numbers = Pick<Summary, 'contractKey' | 'form' | 'number' | 'invoiceNumber'>;

/** Blank unless the document has both a contract and a number. */
function identityOf({ contractKey: key, form, number, invoiceNumber }: Numbers): string {
  const own = isShipping(form) ? withoutFinalZ(number) : number || invoiceNumber;
  return key && own && [key, isShipping(form) ? '' : form, own].join('\n').toUpperCase();
}

/** The document that replaces `old`. It keeps the old reference and number where the file gives none. */
export function replacementFor(
  old: ContractDocument,
  { document, isReferenceGiven }: ReviewedDocument,
): ContractDocument {
  const path = numberPath(document);
  const keepsNumber =
    !document[path] && old.form === document.form && contractKey(old) === contractKey(document);
  return {
    ...document,
    ...(!isReferenceGiven && { reference: old.reference }),
    ...(keepsNumber && { [path]: old[path] }),
  };
}

/** `summaries` has the newest first, and `exported` the ids of those in the outbox. */
export function sameReferenceFinder(
  summaries: Summary[],
  exported: ReadonlyMap<string, unknown>,
): (read: ReviewedDocument) => Promise<SameReference | undefined> {
  const indexBy = (keyOf: (summary: Summary) => string | undefined): Map<string | undefined, Summary> =>
    new Map(
      summaries
        .filter(keyOf)
        .map((summary) => [keyOf(summary), summary] as const)
        .reverse(),
    );
  const byReference = indexBy(({ reference }) => reference.toUpperCase());
  const byIdentity = indexBy(identityOf);
  const bySource = indexBy(({ source }) => source);

  return async (read) => {
    const { document, asRead, isReferenceGiven } = read;
    const identity = identityOf({ ...digestOf(document), contractKey: contractKey(document) });
    const named = byReference.get(document.reference.toUpperCase());
    const numbered = byIdentity.get(identity);
    const twin = bySource.size ? bySource.get(fingerprintOf(asRead)) : undefined;
    const isNumberedAlike = (other?: Summary): boolean =>
      !!other && !!identity && identityOf(other) === identity;
    const summary = twin ?? (isNumberedAlike(named) ? named : (numbered ?? named));
    const stored = summary && (await loadIfSound(summary.id));
    if (!summary || !stored) return undefined;

    const changes = changesBetween(stored.document, replacementFor(stored.document, read));
    const history = exported.has(summary.id) ? 'exported' : summary.isAsImported ? undefined : 'edited';
    const found = { stored, changes, history } as const;
    const name = summary.reference || 'an untitled document';
    const hasReference = isReferenceGiven && summary === named;
    const hasNumbers = isNumberedAlike(summary);
    // The library may fill more blanks than at the first import, so also compare the file without those fills.
    const isSame =
      !changes.length ||
      (summary === twin && summary.isAsImported) ||
      !changesBetween(stored.document, replacementFor(stored.document, { ...read, document: asRead })).length;
    // A number that an import chose does not identify the shipment until that has been printed or exported.
    const isFilled = summary.filledNumber === stored.document[numberPath(stored.document)];
    const isPrinted = Object.keys((await loadState(summary.id)).printed).length > 0;
    const isSettled = !!identityOf(summary) && !(isFilled && !isPrinted && !exported.has(summary.id));
    const isNumberedSince = !isFilled && !identity && !!identityOf(summary);
    if (isSame && !isNumberedSince)
      return {
        ...found,
        action: 'skip',
        likeness: `This document is already stored, just as it is ${changes.length ? 'in the file' : 'here'}.`,
      };
    // The same rows with no number may well be the next shipment of a standing order.
    if (summary === twin)
      return {
        ...found,
        action: hasNumbers || (hasReference && !isSettled) ? 'skip' : 'add',
        likeness: `The very same contents were imported before, as ${name}.`,
      };
    if (!hasReference && !hasNumbers) return undefined;

    const isAnother = hasNumbers ? (isReferenceGiven || isFilled) && !hasReference : isSettled;
    return {
      ...found,
      action: isAnother ? 'add' : history ? 'skip' : 'replace',
      likeness: hasReference
        ? `This reference is already stored, with other contents${isAnother ? ' and numbers' : ''}.`
        : `This contract, order and number are already stored, as ${name}.`,
    };
  };
}
