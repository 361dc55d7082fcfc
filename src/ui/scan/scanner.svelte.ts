import { createContext } from 'svelte';
import { checkScan, cluesOf, type CheckedField } from '../../interchange/scan/matching';
import { readScan, type Scan } from '../../interchange/scan/message';
import { scanToAdd, scanToPack } from '../../interchange/scan/outcomes';
import { reuseMessage } from '../../rules/reuse';
import type { Editor } from '../editor/editor.svelte';
import { route } from '../shell/route.svelte';
import { beep } from './beep';

/** Sends each scan where it is wanted: to the check, to the box being packed, or else onto its line. */
export class Scanner {
  isChecking = $state(false);
  checked = $state.raw<CheckedField[]>();
  /** The path of the box that scans go into. The packing screen sets it. */
  box = $state<string>();
  signal = $state.raw<{ tone: 'good' | 'warning' | 'error'; message: string }>();
  /** A scan whose fields ran together, which the clerk is asked to read. */
  unclear = $state<string>();

  constructor(private readonly editor: Editor) {}

  startChecking(): void {
    [this.isChecking, this.checked, this.signal] = [true, undefined, undefined];
  }

  receive(text: string): void {
    const scan = readScan(text, cluesOf(this.editor.shipment));
    this.unclear = scan.isRunTogether ? scan.text : undefined;
    if (scan.isRunTogether) return beep(false);
    if (this.isChecking) {
      this.checked = checkScan(scan, this.editor.shipment);
      return beep(this.checked.every(({ matches }) => matches !== false));
    }
    this.apply(scan);
  }

  private apply(scan: Scan): void {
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
    this.signal = reused
      ? { tone: 'warning', message: `${message} ${reuseMessage(reused, usedElsewhere.get(reused) ?? '')}` }
      : { tone: shipment ? 'good' : 'error', message };
    beep(this.signal.tone === 'good');
  }
}

export const [useScanner, provideScanner] = createContext<Scanner>();
