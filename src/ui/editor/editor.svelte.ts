import { createContext, untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import { compare, fieldAt, valueAt, withValue } from '../../model/document/paths';
import { formOf, type ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { lengthOf, textParts } from '../../model/document/text-parts';
import { Refusal, type Finding } from '../../model/finding';
import type { HistoryEvent, NewEvent } from '../../model/history/event';
import { stateOf } from '../../model/history/state';
import { DEFAULT_OPTIONS, flaggedSource, labelSourceOf, type Job } from '../../model/job';
import { contractKey } from '../../model/library/contracts';
import { openDrift } from '../../model/library/order-drift';
import type { LabelSource } from '../../model/settings';
import { hasNoGoodsYet, isSignedAtSource } from '../../model/shipping/shipment';
import { needsDatesConfirmed } from '../../store/agenda';
import { loadDocument, setStatus, type Stored } from '../../store/documents/documents';
import type { Unsaved } from '../../store/documents/journal';
import { addEvents } from '../../store/history';
import { keepVersion } from '../../store/versions';
import { afterPaint, pause } from '../parts/waiting';
import { messages, type Message } from '../shell/messages.svelte';
import { settings } from '../shell/settings.svelte';
import type { CheckRequest, Report } from '../worker/check-document';
import { WorkerClient } from '../worker/client';
import { Autosave } from './autosave.svelte';
import { History } from './history.svelte';
import { RelatedRecords } from './related-records.svelte';
import { isSpare } from './spare-fields';

const checkWorker = new WorkerClient();

/** With more stored text than this, checking every output would hold up the findings and the preview. */
const LONG_TEXT = 30_000;
/** A gap this long between edits is a pause in the typing. */
const LULL_MS = 300;

type Wanted = Omit<CheckRequest, 'document' | 'known' | 'withStandings'> & {
  showsEveryOutput: boolean;
  document: ContractDocument;
  findingsOn: ReturnType<RelatedRecords['checker']>;
};

/**
 * Fields that stay editable once WAWF has the document: the signature and private notes, and with inspection at
 * source the transport until it ships.
 */
const ALWAYS_OPEN = /^(signe|privateNotes)/;
const OPEN_UNTIL_SHIPPED = /^(shipped|carrier|mode|wawfMode|serviceType|tracking|tcn|billOfLading)/;

/** One open document. The document is never changed in place: each edit makes a new one that shares the rest. */
export class Editor {
  readonly id: string;
  readonly autosave: Autosave;
  document: ContractDocument;
  /** What the worker last made of the document. */
  report = $state.raw<Report>();
  /** The document that the report is of. A value typed since must not show as missing. */
  private reported: ContractDocument | undefined;
  options = $state.raw(DEFAULT_OPTIONS);
  /** The path that a clicked finding leads to, so that whatever hides it opens. */
  wanted = $state('');
  /** The clerk has asked for an output, so every finding shows at its field. */
  hasAsked = $state(false);

  /** The fields that the cursor has been in and left. */
  readonly visited = new SvelteSet<string>();
  /** A field that is half typed, and so not wrong yet. */
  typingAt = $state('');

  readonly history = new History();
  readonly related: RelatedRecords;

  /** The list of all outputs is open. */
  showsEveryOutput = $state(false);

  /** The forms of fields are open, so the steps show none of their own. */
  showsDetails = $state(false);
  /** Sets its inputs' ids apart, where several documents share a screen. */
  idPrefix = '';
  readonly isImported: boolean;
  private readonly hasEarlyDates: boolean | undefined;
  events = $state.raw<HistoryEvent[]>([]);
  readonly state = $derived(stateOf(this.events));
  /** The document as it last went into WAWF. */
  entered = $state.raw<ContractDocument>();
  readonly drift = $derived.by(() => {
    const { order, otherDocuments } = this.related;
    // A new document takes its order's terms only once the number is typed.
    return order && contractKey(order.terms) === contractKey(this.document) && !hasNoGoodsYet(this.document)
      ? openDrift(this.document, this.state, order, otherDocuments)
      : undefined;
  });
  private nextRequest: Wanted | undefined;
  private onRequest: (() => void) | undefined;
  /** The report is older than the document. */
  isChecking = $state(false);
  private undoOffer: Message | undefined;
  private status: Stored['summary']['status'];

  constructor({ summary, document }: Stored, events: HistoryEvent[]) {
    this.events = events;
    this.isImported = !!summary.source;
    this.hasEarlyDates = summary.hasEarlyDates;
    this.id = summary.id;
    this.status = summary.status;
    this.document = $state.raw(document);
    if (document.fileAction)
      this.options = { ...DEFAULT_OPTIONS, purpose: document.fileAction === 'V' ? 'void' : 'replace' };
    this.autosave = new Autosave(summary.id, summary.revision);
    this.related = new RelatedRecords(summary.id, document);
  }

  get form(): ReturnType<typeof formOf> {
    return formOf(this.document);
  }

  get needsDatesConfirmed(): boolean {
    return needsDatesConfirmed({ hasEarlyDates: this.hasEarlyDates }, this.state);
  }

  /** Once it is in WAWF, a document is read-only until the clerk presses Correct. */
  mayEdit(path: string): boolean {
    const { isLocked, shipped } = this.state;
    if (!isLocked || ALWAYS_OPEN.test(path)) return true;
    return !shipped && isSignedAtSource(this.document) && OPEN_UNTIL_SHIPPED.test(path);
  }

  private refuses(document: ContractDocument): boolean {
    if (!this.state.isLocked || compare(this.document, document).every(({ path }) => this.mayEdit(path)))
      return false;
    messages.fail(new Refusal('WAWF has this document, so it is read-only. Press Correct to change it.'));
    return true;
  }

  record(event: Omit<NewEvent, 'documentId'>): Promise<HistoryEvent[]> {
    return addEvents([{ ...event, documentId: this.id }]);
  }

  get labelSource(): LabelSource {
    return labelSourceOf(this.document, settings.current, flaggedSource(this.related.contract?.terms.vsm));
  }

  isSpare(path: string): boolean {
    return isSpare(path, this.document, this.labelSource === 'dockmark');
  }

  /** An output's finding on a blank field is hidden until the clerk has left that field, or asked for the output. */
  private isDue({ field }: Finding): boolean {
    if (this.hasAsked || this.wanted === field || this.visited.has(field)) return true;
    return !fieldAt(field) || !!valueAt(this.reported ?? this.document, field);
  }

  /** The document's findings and those of the chosen output that are due, each once. */
  readonly findings: Finding[] = $derived.by(() => {
    const due = (this.report?.chosenFindings ?? []).filter((finding) => this.isDue(finding));
    const all = [...due, ...(this.report?.findings ?? [])].filter(
      ({ field, severity }) => !field || field !== this.typingAt || severity !== 'error',
    );
    return Object.values(
      Object.fromEntries(all.map((finding) => [`${finding.field} ${finding.message}`, finding])),
    );
  });

  findingsAt(path: string): Finding[] {
    return this.findings.filter(({ field }) => field === path);
  }

  findingsWithin(path: string): Finding[] {
    return this.findings.filter(({ field }) => field === path || field.startsWith(`${path}.`));
  }

  text(path: string): string {
    return String(valueAt(this.document, path) ?? '');
  }

  list<T>(path: string): T[] {
    return (valueAt(this.document, path) ?? []) as T[];
  }

  /** `path` names the field being typed in, whose keystrokes undo together. */
  replace(document: ContractDocument, path?: string): void {
    if (document === this.document || this.refuses(document)) return;
    this.history.record(this.document, path);
    this.show(document);
  }

  replaceAndSay(document: ContractDocument, text: string): void {
    this.replace(document);
    if (this.document === document) this.sayWithUndo(text);
  }

  /** The offer to undo is withdrawn at the next edit, which it would undo too. */
  sayWithUndo(text: string): void {
    messages.say(text, { label: 'Undo', run: () => this.step('undo') });
    this.undoOffer = messages.current;
  }

  /** Returns the field that it changed, if it was one. */
  step(direction: 'undo' | 'redo'): string | undefined {
    const next = (direction === 'undo' ? this.history.past : this.history.future).at(-1);
    if (next && this.refuses(next.document)) return undefined;
    const step = this.history.move(direction, this.document);
    if (step) this.show(step.document);
    return step?.path;
  }

  /** Changes and saves the document without adding an undo step. */
  show(document: ContractDocument): void {
    if (messages.current && messages.current === this.undoOffer) messages.dismiss();
    this.document = document;
    this.autosave.save(document);
  }

  /** For a change that follows from an event, such as the date of a printing. It adds no undo step, and Undo keeps it. */
  amend(change: (document: ContractDocument) => ContractDocument): void {
    const changed = change(this.document);
    if (changed === this.document) return;
    this.history.amend(change);
    this.show(changed);
  }

  set(path: string, value: unknown): void {
    if (valueAt(this.document, path) !== value) this.replace(withValue(this.document, path, value));
  }

  append(path: string, rows: unknown[]): void {
    this.set(path, [...this.list(path), ...rows]);
  }

  remove(path: string, index: number): void {
    this.set(path, this.list(path).toSpliced(index, 1));
  }

  /** Takes the stored document in place of this tab's. */
  async reload(isWanted = (): boolean => true): Promise<void> {
    const stored = await loadDocument(this.id);
    if (!stored || !isWanted()) return;
    this.document = stored.document;
    this.history.clear();
    this.autosave.yieldTo(stored.summary.revision);
  }

  /** Goes on with an edit that an earlier visit could not store. */
  resume(edit: Unsaved): void {
    this.autosave.inherit(edit);
    this.history.record(this.document);
    this.show(edit.document);
  }

  /** Settles a conflict for the other tab. This tab's edits become an earlier version. */
  async giveWay(): Promise<void> {
    const mine = this.document;
    await keepVersion(this.id, mine, "Two tabs changed it, and the other tab's was used.");
    await this.reload(() => this.document === mine);
  }

  follow(): Promise<void> {
    return this.reload(() => this.autosave.state === 'saved');
  }

  /** Asks the worker for a report. While it is busy, only the latest request waits. */
  async checkAndPreview(job: Job, outputId: string, page: number): Promise<void> {
    const { document, showsEveryOutput } = this;
    this.nextRequest = {
      document,
      job,
      outputId,
      page,
      showsEveryOutput,
      followsSteps: !this.showsDetails && !this.state.shipped && !this.state.entered,
      entered: this.entered && outputId ? storedText(this.entered) : undefined,
      findingsOn: this.related.checker(),
    };
    this.onRequest?.();
    if (untrack(() => this.isChecking)) return;
    this.isChecking = true;
    try {
      while (this.nextRequest) {
        await afterPaint();
        const wanted: Wanted = this.nextRequest;
        this.nextRequest = undefined;
        const isLong = lengthOf(textParts(wanted.document)) > LONG_TEXT;
        await this.fetchReport(wanted, !isLong);
        if (isLong && wanted.showsEveryOutput && (await this.isLull())) await this.fetchReport(wanted, true);
      }
    } catch (cause) {
      messages.fail(cause);
    } finally {
      this.isChecking = false;
    }
  }

  private async isLull(): Promise<boolean> {
    if (!this.nextRequest)
      await Promise.race([pause(LULL_MS), new Promise<void>((resolve) => (this.onRequest = resolve))]);
    return !this.nextRequest;
  }

  private async fetchReport(
    { document, findingsOn, job, outputId, page, followsSteps, entered }: Wanted,
    withStandings: boolean,
  ): Promise<void> {
    const report = await checkWorker.run('checkAndPreview', {
      document: textParts(document),
      known: findingsOn(document),
      job,
      outputId,
      page,
      followsSteps,
      entered,
      withStandings,
    });
    this.reported = document;
    this.report = report;
    // A failure to write is reported by the autosave.
    if (this.status !== report.status)
      setStatus(this.id, (this.status = report.status)).catch(() => undefined);
  }
}

export const [useEditor, provideEditor] = createContext<Editor>();
