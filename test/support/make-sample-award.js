// Writes the invented award behind "Try a sample": `node test/support/make-sample-award.js`.
import { writeFileSync } from 'node:fs';
import { VALVE, awardAsPdf } from './awards.js';

const head = { contract: 'SPE9Z1-27-V-1042' };
const lines = [
  {
    ...VALVE,
    description: [...VALVE.description, 'THIS AWARD IS INVENTED, AS A SAMPLE.'],
    after: ['M/F: (TCN) W99EA163010044', 'RDD: 777', 'PROJ: 3AD TP 2'],
  },
];

writeFileSync(
  new URL('../../src/ui/import/sample-award.pdf', import.meta.url),
  await awardAsPdf({ head, lines }),
);
