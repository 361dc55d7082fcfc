import type { SourceLine } from '../award';
import type { AwardDraft } from '../draft';
import { findAcross, loose } from '../search';

/** The clause itself, by number and title. Every award's WAWF clause mentions its number alone. */
const FAST_PAY = loose(/^(?:FAR )?(52\.213-0?1)[ ,-]*FAST PAY/i);

export function askAboutFastPay(draft: AwardDraft, body: SourceLine[]): void {
  const source = findAcross(body, FAST_PAY)?.source;
  if (source)
    draft.ask({
      text: 'The award lists the fast payment clause, FAR 52.213-1. Do you invoice it as fast pay?',
      options: [
        { label: 'Yes, fast pay', values: { termsType: 'FSTPAY' }, source },
        { label: 'No', values: { termsType: '' } },
      ],
    });
}
