import { liveQuery } from 'dexie';
import { flaggedSource, type Job, type JobOptions } from '../../model/job';
import type { WawfRoute } from '../../model/settings';
import { fileRoutes } from '../../store/outbox/outbox';
import type { Editor } from '../editor/editor.svelte';
import { jobNow, settings } from '../shell/settings.svelte';

/** How the shop gets data into WAWF: as it has said, or else as its outbox shows. */
class Shop {
  /** The routes that files have gone by, the latest first. */
  private exported = $state('');

  constructor() {
    liveQuery(fileRoutes).subscribe({
      next: (routes) => (this.exported = routes.join()),
      // The settings read the same database, and report its failure.
      error: () => undefined,
    });
  }

  /** Every route that the shop is known to use. None until it has been asked, or has exported a file. */
  get routes(): WawfRoute[] {
    const { wawfRoute } = settings.current;
    return [...new Set([wawfRoute, ...this.exported.split(',')])].filter(Boolean) as WawfRoute[];
  }

  get sendsFiles(): boolean {
    return this.routes.some((route) => route !== 'web');
  }

  get route(): WawfRoute {
    return this.routes[0] ?? 'web';
  }
}

export const shop = new Shop();

/** A job that makes what this shop uses, and no more. */
export function shopJob(options: JobOptions, controlNumber = 0): Job {
  const job = jobNow({ ...options, followsShop: true, datesAtPrint: true }, controlNumber);
  return { ...job, settings: { ...job.settings, wawfRoute: shop.route } };
}

/** Takes the source of shipping labels from the contract, so that a change there also holds for existing shipments. */
export const onContract = (job: Job, { related }: Partial<Pick<Editor, 'related'>>): Job => ({
  ...job,
  options: { ...job.options, labelSource: flaggedSource(related?.contract?.terms.vsm) },
});
