import { checkReceivingReport } from '../rules/wawf/receiving-report';
import { checkEnvelope } from '../rules/wawf/settings';
import { interchange, reservedCharacters } from '../wawf/x12/envelope';
import { receivingReport } from '../wawf/x12/receiving-report';
import { onlyFor } from './forms';
import { allBut, type Output } from './output';
import { wawfFile } from './repertoire';

export const WAWF_OUTPUTS: Output[] = [
  {
    id: '856',
    title: '856 receiving report',
    group: 'WAWF',
    unneeded: onlyFor('DD250'),
    // Parties go by code alone, and marking data is not sent.
    reads: allBut(
      'parties.(?!markFor)\\w+.(name|street|city|state|postal|country)',
      'lines.(packDate|preservation|weight|cube|unitPack|labelNote|packaging\\w+)',
    ),
    repertoire: ({ settings }) => wawfFile(reservedCharacters(settings)),
    check: (shipment, { settings }) => [...checkReceivingReport(shipment), ...checkEnvelope(settings)],
    produce: (shipment, job) => ({
      kind: 'text',
      extension: 'edi',
      text: interchange([receivingReport(shipment, job)], job),
    }),
  },
];
