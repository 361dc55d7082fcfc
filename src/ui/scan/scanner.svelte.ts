import { createContext } from 'svelte';
import type { ContractDocument } from '../../model/document/record';
import { allPacks } from '../../model/shipping/packing/containers';
import { unpackAll } from '../../model/shipping/packing/edit';
import { joined } from '../../model/values/text';
import { reuseMessage } from '../../rules/history/reused-identifiers';
import type { Box } from '../../scanning/box-tally';
import { scanToFill, type Filled } from '../../scanning/fill-boxes';
import { GARBLED_TEXT, isGarbled } from '../../scanning/garbled';
import { cluesOf } from '../../scanning/matching';
import { confirmScan, readScan, type Scan } from '../../scanning/message';
import { scanToAdd } from '../../scanning/outcomes';
import type { ScanClues } from '../../scanning/run-together';
import { isSurelyTracking, scanToTrack } from '../../scanning/tracking';
import type { Editor } from '../editor/editor.svelte';
import { route } from '../shell/route.svelte';
import { Checker } from './checker.svelte';
import { Notes } from './dock-notes.svelte';
import { TONES, sound, type Signal } from './signals';

/** Sends each scan where it is wanted: to the check, to the box being packed, or else onto its line. */
export class Scanner {
  /** The scanning screen that is open. A wedge adds and packs without one. */
  sheet = $state<'add' | 'pack' | 'check' | 'track'>();
  /** The check was opened for the camera, and not for a wedge. */
  isByCamera = $state(false);
  readonly notes: Notes;
  readonly checker: Checker;
  /** The path of the box that scans go into. The packing screen sets it. */
  box = $state<string>();
  signal = $state.raw<Signal>();
  /** Scans whose fields ran together. The clerk is asked about the first, and the others wait. */
  unclear = $state.raw<Scan[]>([]);
  /** What the clerk has confirmed. A shape is forgotten if the UII that it added is taken off again. */
  private confirmed: { shape: string; addedUii?: string }[] = [];

  /** What the last scan made of the document, and the box that was open before it. */
  private last = $state.raw<{ document: ContractDocument; box?: string }>();

  constructor(private readonly editor: Editor) {
    this.notes = new Notes(editor.id);
    this.checker = new Checker(this.notes);
  }

  get canUndo(): boolean {
    return this.last?.document === this.editor.document;
  }

  open(sheet: Scanner['sheet'], isByCamera = false): void {
    this.sheet = sheet;
    this.signal = undefined;
    this.isByCamera = isByCamera;
    this.checker.forget();
  }

  startChecking(): void {
    this.open('check');
  }

  /** Goes on with the chosen box, or else the last. The default packing gives way to one empty box. */
  startPacking(): void {
    if (!this.editor.document.packs.length) this.editor.replace(unpackAll(this.editor.document));
    const packs = allPacks(this.editor.document.packs);
    const box =
      packs.find(({ pack, path }) => path === route.get('pack') && pack.level !== 'pallet') ??
      packs.findLast(({ pack }) => pack.level === 'exterior');
    route.set({ tab: 'packing', view: '', pack: box?.path ?? '' });
    this.open('pack');
  }

  undo(): void {
    if (!this.canUndo) return;
    this.editor.step('undo');
    if (this.last?.box) route.set({ pack: this.last.box });
    this.signal = { tone: 'warning', message: 'The last scan is taken back.' };
  }

  /** The clerk's answer when a label fits several boxes. */
  choose(box: Box): void {
    this.announce([this.checker.tick(box, this.editor.document)]);
  }

  /** Takes labels from the camera or a photo, each as its codes. Says whether the document changed. */
  receiveLabels(labels: string[][]): boolean {
    const before = this.editor.document;
    this.announce(labels.map((codes) => this.takeLabel(codes.map((code) => readScan(code, this.clues())))));
    return this.editor.document !== before;
  }

  receive(text: string): void {
    if (isGarbled(text)) return this.announce([{ tone: 'error', message: GARBLED_TEXT }]);
    const scan = readScan(text, this.clues());
    if (!scan.isRunTogether) {
      // Scanning the same mark again with its separators answers the question.
      this.unclear = this.unclear.filter(
        ({ likelyUii }) => !scan.items.some(({ uii }) => uii && uii === likelyUii),
      );
      return this.announce([this.take(scan)]);
    }
    this.announce([this.ask(scan)]);
  }

  /** Takes the scan in question as this UII, and then those waiting that have its shape. */
  confirm(uii: string): void {
    const [asked, ...waiting] = this.unclear;
    if (!asked) return;
    const { scan, shape } = confirmScan(asked, uii, this.clues());
    const signals = [this.take(scan)];
    const addedUii = scan.items.map((item) => item.uii).find(this.clues().hasUii);
    if (shape) this.confirmed.push({ shape, addedUii });
    this.unclear = waiting.flatMap((waited) => {
      const next = readScan(waited.text, this.clues());
      if (next.isRunTogether) return [next];
      // The check shows one scan, so the first mismatch must not be replaced unseen.
      if (this.sheet === 'check' && signals.some(({ tone }) => tone === 'error')) return [waited];
      signals.push(this.take(next));
      return [];
    });
    this.announce(signals);
  }

  skip(): void {
    const [asked, ...waiting] = this.unclear;
    this.unclear = waiting;
    if (asked) this.signal = { tone: 'warning', message: `Left out the scan ${asked.text}` };
  }

  private clues(): ScanClues {
    const clues = cluesOf(this.editor.document);
    const standing = this.confirmed.filter(({ addedUii }) => !addedUii || clues.hasUii(addedUii));
    return { ...clues, shapes: standing.map(({ shape }) => shape) };
  }

  /** Several scans taken at once get the tone of the worst. */
  private announce(signals: Signal[]): void {
    const tone = TONES.find((worst) => signals.some((signal) => signal.tone === worst)) ?? 'good';
    const message = joined(
      signals.map((signal) => signal.message),
      ' ',
    );
    this.signal = message ? { tone, message } : undefined;
    sound(tone);
  }

  private ask(scan: Scan): Signal {
    if (!this.unclear.some((other) => other.text === scan.text)) this.unclear = [...this.unclear, scan];
    this.checker.forget();
    return { tone: 'error', message: '' };
  }

  private takeLabel(scans: Scan[]): Signal {
    const unclear = scans.find(({ isRunTogether }) => isRunTogether);
    return unclear ? this.ask(unclear) : this.take(...scans);
  }

  /** Of one label's linear codes, the first that names something is used. */
  private take(...scans: Scan[]): Signal {
    if (this.sheet === 'check') return this.checker.take(scans, this.editor.document);
    if (this.editor.state.isLocked)
      return {
        tone: 'error',
        message: 'WAWF has this shipment, so nothing was added. Press Correct to change it.',
      };
    const codes = scans.map(({ text }) => text);
    // Digits alone could be a serial number, so only the Ship step's own screen takes those.
    if (this.sheet === 'track' || (!this.box && codes.some(isSurelyTracking)))
      return this.track(scanToTrack(codes, this.editor.document));
    const outcomes = scans.map((scan) => this.outcomeOf(scan));
    return this.apply(outcomes.find(({ document: shipment }) => shipment) ?? (outcomes.at(-1) as Filled));
  }

  private track(outcome: Filled): Signal {
    if (outcome.document && this.sheet === 'track') this.sheet = undefined;
    return this.apply(outcome);
  }

  private outcomeOf(scan: Scan): Filled {
    const { document: shipment } = this.editor;
    if (this.box) return scanToFill(scan, shipment, this.box, this.notes.current.boxSizes);
    if (this.sheet === 'pack') return { message: 'No box is open. Press Next box.' };
    const onlyLine = shipment.lines.length === 1 ? 0 : undefined;
    return scanToAdd(scan, shipment, route.get('tab') === 'lines' ? Number(route.get('line')) : onlyLine);
  }

  private apply({ document: shipment, message, lineIndex, nextBox, uiis = [] }: Filled): Signal {
    if (!shipment) return { tone: 'error', message };
    const { usedElsewhere } = this.editor.related;
    const reused = uiis.find((uii) => usedElsewhere.has(uii));
    this.last = { document: shipment, box: this.box };
    this.editor.replace(shipment);
    if (lineIndex !== undefined) route.set({ tab: 'lines', line: String(lineIndex) });
    if (nextBox) route.set({ pack: (this.box = nextBox) });
    return reused
      ? { tone: 'warning', message: `${message} ${reuseMessage(reused, usedElsewhere.get(reused) ?? '')}` }
      : { tone: nextBox ? 'next' : 'good', message };
  }
}

export const [useScanner, provideScanner] = createContext<Scanner>();
