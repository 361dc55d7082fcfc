import { withValue } from '../../model/document/paths';
import { FORM_TYPES, type FormType } from '../../model/fields/field';
import type { HistoryEvent } from '../../model/history/event';
import { companyOf } from '../../model/library/addresses';
import { blankDocument } from '../../model/requests/screens';
import { loadDocument, type Stored } from '../../store/documents/documents';
import { continues, type Unsaved } from '../../store/documents/journal';
import { describe, restoreSummary } from '../../store/documents/summary';
import { loadEvents } from '../../store/history';
import { loadSettings } from '../../store/preferences';
import { pause } from '../parts/waiting';
import { recoverEdits } from '../shell/recovery';
import { Editor } from './editor.svelte';

/** A new document, at revision zero. It is stored at its first edit, so an untouched one leaves nothing behind. */
async function untouchedDocuments(id: string, form: string): Promise<Stored | undefined> {
  if (!Object.hasOwn(FORM_TYPES, form)) return undefined;
  const blank = blankDocument(form as FormType);
  const document = withValue(blank, 'parties.prime', companyOf(await loadSettings()));
  return {
    document,
    summary: restoreSummary({ ...describe(document), id, revision: 0, status: 'incomplete' }),
  };
}

export interface Opened {
  stored: Stored;
  events: HistoryEvent[];
  /** An edit that an earlier visit could not store. */
  stranded?: Unsaved;
}

/** With a `form`, a document that is not there is a new one. */
export async function openDocument(id: string, form = ''): Promise<Opened | undefined> {
  const { stranded } = await recoverEdits(id);
  const stored = (await loadDocument(id)) ?? (await untouchedDocuments(id, form));
  if (!stored) return undefined;
  const events = await loadEvents([id]);
  // Reading a large document and showing it would together hold up the page.
  await pause();
  const { revision } = stored.summary;
  const isLatest = stranded && (await continues(stranded, revision));
  return { stored, events, stranded: isLatest ? { ...stranded, revision } : stranded };
}

export function editorOf({ stored, events, stranded }: Opened): Editor {
  const editor = new Editor(stored, events);
  if (stranded) editor.resume(stranded);
  return editor;
}
