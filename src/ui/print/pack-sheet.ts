import type { ContractDocument } from '../../model/document/record';
import { storedText } from '../../model/document/stored-text';
import { jobNow } from '../shell/settings.svelte';
import { work } from '../shell/work.svelte';
import { printFiles } from './print';

export const printPackSheet = (shipment: ContractDocument): Promise<void> =>
  printFiles(async (suited) => ({
    files: [
      await work.run('Making the pack sheet', 'produce', {
        document: storedText(shipment),
        job: suited(jobNow()),
        outputId: 'pack-sheet',
      }),
    ],
  }));
