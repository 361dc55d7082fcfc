import { Refusal } from '../../model/finding';
import { LIMITS } from '../../model/limits';
import { withPackedUiis } from '../../model/shipping/packing/packed-uiis';
import { addressesIn } from '../../model/shipping/shipment';
import { withTrackingKinds } from '../../model/shipping/tracking';
import { quoted, straightened, withCommas, withPlainSpaces } from '../../model/values/text';
import { sourceLine, type ImportOptions, type ImportedDocument } from '../imported';
import { resolveAddresses, restoreZips } from './addresses';
import { settleBoxes } from './boxes';
import { Draft, type Statement } from './draft';
import { PATCH, applyPatch } from './extra-fields';
import { settleSerials } from './items';
import { settleTaggedUnits } from './packing';
import { isOwnReference, settledReference } from './reference';
import { TARGET_BY_ID } from './targets';
import { keepUnknown } from './unknown';

const CONTROLS = /[\x00-\x08\x0b-\x1f\x7f-\x9f]/g;

/** Takes out what a word processor or a scanner left in a value, and says so. */
function cleaned(draft: Draft, statement: Statement): Statement {
  if (/^[ -~]*$/.test(statement.value)) return statement;
  const spaced = withPlainSpaces(statement.value).trim();
  const straight = straightened(spaced);
  const value = straight.replace(CONTROLS, '').trim();
  const tell = (what: string): void =>
    draft.report('notice', '', statement, `${statement.keyword}: ${what}, which gives ${quoted(value)}.`);
  if (straight !== spaced)
    tell(
      /[\u2010-\u2015\u2212]/.test(spaced)
        ? 'a dash became a hyphen'
        : 'typographic characters became plain ones',
    );
  if (value !== straight) tell('control characters were taken out');
  return { ...statement, value };
}

/** Counts the rows of a whole file, so that one beyond all use is refused early. */
function rowBudget(): (rows: number) => void {
  let left: number = LIMITS.rowsInFile;
  return (rows) => {
    left -= rows;
    if (left < 0)
      throw new Refusal(
        `This file holds more than ${withCommas(LIMITS.rowsInFile)} lines, UIIs and serial numbers in all. Split it.`,
      );
  };
}

function finish(draft: Draft, options: ImportOptions): void {
  const { document } = draft;
  draft.joinGathered();
  restoreZips(draft);
  settleTaggedUnits(draft);
  for (const line of draft.lines) settleSerials(draft, line);
  for (const line of document.lines) line.quantity ||= line.quantityRequested;
  document.tracking = withTrackingKinds(document).tracking;
  document.form ||= 'DD250';
  document.reference = settledReference(document, options.referenceMethod) || options.fallbackReference;

  const adopted = withPackedUiis(document);
  document.lines = adopted.document.lines;
  for (const finding of adopted.findings)
    draft.findings.push({ ...finding, line: sourceLine(draft.sources, finding.field) });
}

function applyPatches(draft: Draft, spend: (rows: number) => void): void {
  const { document } = draft;
  for (const patch of draft.patches) {
    if (!applyPatch(document, patch.value, spend))
      keepUnknown(draft, patch, `This ${PATCH} entry names nothing in the document.`);
  }
}

/** Gives the message for a statement with no target, or undefined if that message was given already. */
export type Explain = (statement: Statement) => string | undefined;

/** Builds a document from each run of statements. Every importer ends here. */
export function assemble(
  documents: Statement[][],
  options: ImportOptions,
  explain: Explain,
): ImportedDocument[] {
  if (documents.length > LIMITS.documentsInFile) {
    throw new Refusal(`This file holds more than ${withCommas(LIMITS.documentsInFile)} documents. Split it.`);
  }
  const spend = rowBudget();
  const total = documents.reduce((count, statements) => count + statements.length, 0);
  let done = 0;

  const named = new Set<Draft>();
  const drafts = documents.map((statements) => {
    const draft = new Draft(options.today);
    for (const statement of statements) {
      if (++done % 5000 === 0) options.onProgress?.(done / total);
      const target = TARGET_BY_ID.get(statement.target ?? '');
      if (statement.note) draft.report('warning', '', statement, `${statement.keyword}: ${statement.note}`);
      if (statement.remark) draft.report(statement.remark, '', statement, statement.value);
      else if (statement.target === PATCH) draft.patches.push(statement);
      else if (target) target.apply(draft, cleaned(draft, statement));
      else keepUnknown(draft, statement, explain(statement));
      if (!statement.target || target?.id === 'line.clin') spend(1);
    }
    spend(draft.itemCount);
    if (isOwnReference(draft.document.reference)) named.add(draft);
    finish(draft, options);
    settleBoxes(draft, spend);
    return draft;
  });

  const known = {
    ...options.addresses,
    ...Object.fromEntries(
      drafts.flatMap(({ document }) => addressesIn(document)).map((party) => [party.code, party]),
    ),
  };
  return drafts.map((draft) => {
    if (draft.document.resolve === 'Y') resolveAddresses(draft, known);
    applyPatches(draft, spend);
    return {
      document: draft.document,
      findings: draft.findings,
      sources: draft.sources,
      isReferenceGiven: named.has(draft),
    };
  });
}
