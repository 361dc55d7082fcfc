import { withValue } from '../../model/document/paths';
import { FORM_TYPES, type FormType } from '../../model/fields/field';
import { companyOf } from '../../model/library/company';
import { blankDocument } from '../../model/requests/screens';
import type { Stored } from '../../store/documents/documents';
import { describe, restoreSummary } from '../../store/documents/summary';
import { loadSettings } from '../../store/preferences';

/** A new document, at revision zero. It is stored at its first edit, so an untouched one leaves nothing behind. */
export async function untouchedDocuments(id: string, form: string): Promise<Stored | undefined> {
  if (!Object.hasOwn(FORM_TYPES, form)) return undefined;
  const blank = blankDocument(form as FormType);
  const shipment = withValue(blank, 'parties.prime', companyOf(await loadSettings()));
  return {
    shipment,
    summary: restoreSummary({ ...describe(shipment), id, revision: 0, status: 'incomplete' }),
  };
}
