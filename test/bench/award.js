import { awardAsPdf } from '../support/awards.js';
import { Session, medianOf } from './session.js';

/** Each run has a browser of its own, so the time includes starting the worker and loading the PDF library. */
export async function award(url, report) {
  const bytes = [...(await awardAsPdf({ pages: 30 }))];
  const time = await medianOf(3, () =>
    Session.run(url, (session) => session.timeImport(bytes, 'main form table')),
  );
  report('A 30-page award, from the drop to its review', time, 'ms', 2000);
}
