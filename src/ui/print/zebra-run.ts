import type { Zebra } from '../../model/marking/printers';
import { zebraOf } from '../../model/settings';
import { listed } from '../../model/values/text';
import type { OutputFile } from '../../outputs/build';
import { settings } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { PrinterFault, checkState, writeTo, zebraName } from './agent';

/** Few enough that Cancel, or an empty roll, stops a run soon. */
const LABELS_AT_A_TIME = 10;

const labelsInFormat = (format: string): number => Number(/\^PQ(\d+)/.exec(format)?.[1] ?? 1);
const labelsAmong = (formats: string[]): number =>
  formats.reduce((count, format) => count + labelsInFormat(format), 0);

/** The formats in batches. Many copies of one label are parted too. */
function inBatches(formats: string[]): string[][] {
  const batches: string[][] = [];
  for (const format of formats)
    for (let left = labelsInFormat(format); left > 0; left -= LABELS_AT_A_TIME) {
      const part = format.replace(/\^PQ\d+/, `^PQ${Math.min(left, LABELS_AT_A_TIME)}`);
      const last = batches.at(-1);
      if (last && labelsAmong(last) < LABELS_AT_A_TIME) last.push(part);
      else batches.push([part]);
    }
  return batches;
}

/** Files of ZPL on their way to their printers. */
export class ZebraRun {
  sentCount = 0;
  readonly labelCount: number;
  private readonly jobs: { zebra: Zebra; formats: string[] }[];

  constructor(files: OutputFile[]) {
    this.jobs = files.map(({ bytes, roll }) => {
      const zebra = zebraOf(settings.current, roll);
      if (!zebra) throw new PrinterFault('No Zebra is chosen for this stock. Choose one in Settings.');
      // Field text has its carets escaped, so this is always the end of a format.
      return { zebra, formats: new TextDecoder().decode(bytes).split(/(?<=\^XZ\n)/) };
    });
    this.labelCount = labelsAmong(this.jobs.flatMap(({ formats }) => formats));
  }

  get printerNames(): string {
    return listed([...new Set(this.jobs.map(({ zebra }) => zebraName(zebra)))]);
  }

  /** Every printer is asked for its state before any label goes, and each again after what it was sent. */
  send(): Promise<void> {
    return work.here(`Printing on ${this.printerNames}`, async (onProgress, signal) => {
      for (const { zebra } of this.jobs) await checkState(zebra, signal);
      for (const { zebra, formats } of this.jobs)
        for (const some of inBatches(formats)) {
          onProgress(this.sentCount / this.labelCount);
          await writeTo(zebra, some.join(''), signal);
          this.sentCount += labelsAmong(some);
          await checkState(zebra, signal);
        }
    });
  }
}
