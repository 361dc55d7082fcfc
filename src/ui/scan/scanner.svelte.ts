import { createContext } from 'svelte';
import { checkScan, cluesOf, type CheckedField } from '../../interchange/scan/matching';
import { confirmScan, readScan, type Scan } from '../../interchange/scan/message';
import { scanToAdd, scanToPack } from '../../interchange/scan/outcomes';
import type { ScanClues } from '../../interchange/scan/run-together';
import { joined } from '../../model/text';
import { reuseMessage } from '../../rules/reuse';
import type { Editor } from '../editor/editor.svelte';
import { route } from '../shell/route.svelte';
import { beep } from './beep';

const TONES = ['error', 'warning', 'good'] as const;

interface Signal {
  tone: (typeof TONES)[number];
  message: string;
}

/** Sends each scan where it is wanted: to the check, to the box being packed, or else onto its line. */
export class Scanner {
  isChecking = $state(false);
  checked = $state.raw<CheckedField[]>();
  /** The path of the box that scans go into. The packing screen sets it. */
  box = $state<string>();
  signal = $state.raw<Signal>();
  /** Scans whose fields ran together. The clerk is asked about the first, and the others wait. */
  unclear = $state.raw<Scan[]>([]);
  /** What the clerk has confirmed. A shape is forgotten if the UII that it added is taken off again. */
  private confirmed: { shape: string; addedUii?: string }[] = [];

  constructor(private readonly editor: Editor) {}

  startChecking(): void {
    [this.isChecking, this.checked, this.signal] = [true, undefined, undefined];
  }

  receive(text: string): void {
    const scan = readScan(text, this.clues());
    if (!scan.isRunTogether) {
      // Scanning the same mark again with its separators answers the question.
      this.unclear = this.unclear.filter(
        ({ likelyUii }) => !scan.items.some(({ uii }) => uii && uii === likelyUii),
      );
      return this.announce([this.take(scan)]);
    }
    if (!this.unclear.some((other) => other.text === scan.text)) this.unclear = [...this.unclear, scan];
    [this.signal, this.checked] = [undefined, undefined];
    beep(false);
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
      if (this.isChecking && signals.some(({ tone }) => tone === 'error')) return [waited];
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
    const clues = cluesOf(this.editor.shipment);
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
    beep(tone === 'good');
  }

  private take(scan: Scan): Signal {
    if (!this.isChecking) return this.apply(scan);
    const fields = checkScan(scan, this.editor.shipment);
    this.checked = fields;
    return { tone: fields.some(({ matches }) => matches === false) ? 'error' : 'good', message: '' };
  }

  private apply(scan: Scan): Signal {
    const [before, { usedElsewhere }] = [this.editor.shipment, this.editor.knowledge];
    const openLine =
      route.get('tab') === 'lines' ? Number(route.get('line')) : before.lines.length === 1 ? 0 : undefined;
    const {
      shipment,
      message,
      lineIndex,
      uiis = [],
    } = this.box ? scanToPack(scan, before, this.box) : scanToAdd(scan, before, openLine);
    const reused = shipment && uiis.find((uii) => usedElsewhere.has(uii));
    if (shipment) this.editor.replace(shipment);
    if (lineIndex !== undefined) route.set({ tab: 'lines', line: String(lineIndex) });
    return reused
      ? { tone: 'warning', message: `${message} ${reuseMessage(reused, usedElsewhere.get(reused) ?? '')}` }
      : { tone: shipment ? 'good' : 'error', message };
  }
}

export const [useScanner, provideScanner] = createContext<Scanner>();
