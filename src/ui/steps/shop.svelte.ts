import { liveQuery } from 'dexie';
import type { Job, JobOptions } from '../../model/job';
import type { WawfRoute } from '../../model/settings';
import { flaggedSource } from '../../model/shipping/label-source';
import { listOutbox } from '../../store/outbox/outbox';
import type { Editor } from '../editor/editor.svelte';
import { jobNow, settings } from '../shell/settings.svelte';

/** How the shop gets data into WAWF: as it has said, or else as its outbox shows. */
class Shop {
  /** The routes that files have gone by, the latest first. */
  private exported = $state('');

  constructor() {
    liveQuery(listOutbox).subscribe({
      next: (entries) => {
        const files = entries.filter(({ outputId }) => outputId !== 'copy-sheet');
        this.exported = [
          ...new Set(files.map(({ outputId }) => (outputId === 'udf' ? 'sftp' : 'edi'))),
        ].join();
      },
      // The settings read the same database, and report its failure.
      error: () => undefined,
    });
  }

  /** Every route that the shop is known to use. None until it has been asked, or has exported a file. */
  get routes(): WawfRoute[] {
    const { wawfRoute } = settings.current;
    return [...new Set([wawfRoute, ...this.exported.split(',')])].filter(Boolean) as WawfRoute[];
  }

  get route(): WawfRoute {
    return this.routes[0] ?? 'web';
  }
}

export const shop = new Shop();

/** A job that makes what this shop uses, and no more. */
export function shopJob(options: JobOptions, controlNumber = 0): Job {
  const job = jobNow({ ...options, followsShop: true }, controlNumber);
  return { ...job, settings: { ...job.settings, wawfRoute: shop.route } };
}

/** A contract's choice of shipping labels holds for the shipments that were on it before it was made. */
export const onContract = (job: Job, { related }: Partial<Pick<Editor, 'related'>>): Job => ({
  ...job,
  settings: {
    ...job.settings,
    shippingLabelSource: flaggedSource(related?.contract?.terms.vsm) ?? job.settings.shippingLabelSource,
  },
});
