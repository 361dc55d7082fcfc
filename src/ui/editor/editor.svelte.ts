import { createContext, untrack } from 'svelte';
import { SvelteSet } from 'svelte/reactivity';
import { formOf, type ContractDocument } from '../../model/document/record';
import type { Finding } from '../../model/finding';
import { DEFAULT_OPTIONS, type Job } from '../../model/job';
import { fieldAt, valueAt, withValue } from '../../model/document/paths';
import { flaggedSource, labelSourceOf } from '../../model/shipping/label-source';
import { lengthOf, textParts } from '../../model/document/text-parts';
import { loadDocument, setStatus, type Stored } from '../../store/documents/documents';
import type { Unsaved } from '../../store/documents/journal';
import { keepVersion } from '../../store/documents/versions';
import { messages, type Message } from '../shell/messages.svelte';
import { settings } from '../shell/settings.svelte';
import { afterPaint, pause } from '../parts/waiting';
import { WorkerClient } from '../worker/client';
import type { CheckRequest, Report } from '../worker/check-document';
import { Autosave } from './autosave.svelte';
import { History } from './history.svelte';
import { RelatedRecords } from './related-records.svelte';
import { isSpare } from './spare-fields';

const checkWorker = new WorkerClient();

/** With more stored text than this, checking every output would hold up the findings and the preview. */
const LONG_TEXT = 30_000;
/** A gap this long between edits is a pause in the typing. */
const LULL_MS = 300;

type Wanted = Omit<CheckRequest, 'shipment' | 'known' | 'withStandings'> & {
  showsEveryOutput: boolean;
  shipment: ContractDocument;
  findingsOn: ReturnType<RelatedRecords['checker']>;
};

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

  private nextRequest: Wanted | undefined;
  private onRequest: (() => void) | undefined;
  /** The report is older than the document. */
  isChecking = $state(false);
  private undoOffer: Message | undefined;
  private status: Stored['summary']['status'];

  constructor({ summary, shipment }: Stored) {
    this.id = summary.id;
    this.status = summary.status;
    this.document = $state.raw(shipment);
    if (shipment.fileAction)
      this.options = { ...DEFAULT_OPTIONS, purpose: shipment.fileAction === 'V' ? 'void' : 'replace' };
    this.autosave = new Autosave(summary.id, summary.revision);
    this.related = new RelatedRecords(summary.id, shipment);
  }

  get form(): ReturnType<typeof formOf> {
    return formOf(this.document);
  }

  isSpare(path: string): boolean {
    const chosen = flaggedSource(this.related.contract?.terms.vsm) ?? settings.current.shippingLabelSource;
    const source = labelSourceOf(this.document, { ...settings.current, shippingLabelSource: chosen });
    return isSpare(path, this.document, source === 'dockmark');
  }

  /** An output's wish for a value waits until the clerk has passed its field by, or asked for the output. */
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
  replace(shipment: ContractDocument, path?: string): void {
    if (shipment === this.document) return;
    this.history.record(this.document, path);
    this.show(shipment);
  }

  /** The offer to undo is withdrawn at the next edit, which it would undo too. */
  replaceAndSay(shipment: ContractDocument, text: string): void {
    this.replace(shipment);
    messages.say(text, { label: 'Undo', run: () => this.step('undo') });
    this.undoOffer = messages.current;
  }

  /** Returns the field that it changed, if it was one. */
  step(direction: 'undo' | 'redo'): string | undefined {
    const step = this.history.move(direction, this.document);
    if (step) this.show(step.shipment);
    return step?.path;
  }

  /** Changes the document as part of the last step. */
  show(shipment: ContractDocument): void {
    if (messages.current && messages.current === this.undoOffer) messages.dismiss();
    this.document = shipment;
    this.autosave.save(shipment);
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
    this.document = stored.shipment;
    this.history.clear();
    this.autosave.yieldTo(stored.summary.revision);
  }

  /** Goes on with an edit that an earlier visit could not store. */
  resume(edit: Unsaved): void {
    this.autosave.inherit(edit);
    this.replace(edit.shipment);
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
    const { document: shipment, showsEveryOutput } = this;
    this.nextRequest = {
      shipment,
      job,
      outputId,
      page,
      showsEveryOutput,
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
        const isLong = lengthOf(textParts(wanted.shipment)) > LONG_TEXT;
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
    { shipment, findingsOn, job, outputId, page }: Wanted,
    withStandings: boolean,
  ): Promise<void> {
    const report = await checkWorker.run('checkAndPreview', {
      shipment: textParts(shipment),
      known: findingsOn(shipment),
      job,
      outputId,
      page,
      withStandings,
    });
    [this.reported, this.report] = [shipment, report];
    // A failure to write is reported by the autosave.
    if (this.status !== report.status)
      setStatus(this.id, (this.status = report.status)).catch(() => undefined);
  }
}

export const [useEditor, provideEditor] = createContext<Editor>();
