import { isMocasOrDcma } from '../../model/wawf/billing';
import { isServices } from '../../model/shipping/shipment';
import { quoted } from '../../model/values/text';
import { productIdsOf, repairedIdsOf, type ProductId } from '../../model/wawf/sent-values';
import { isCdrl } from '../../model/wawf/attachments';
import { DESCRIPTION, descriptionOf, hasTooManySerials } from '../../model/wawf/description';
import {
  COMBOS,
  REPORTS,
  SHIPMENTS,
  comboGuide,
  eachLine,
  propertyGuide,
  reportGuide,
  required,
  shaped,
  type Edit,
  type LineAt,
} from './edit';

const EBS_QUALIFIERS = 'FS IB MG N4 SW UK UX VC VP'.split(' ');
/** Those that the guides use. WAWF's own table was not at hand. */
const KNOWN_QUALIFIERS = [...EBS_QUALIFIERS, ...'SV B8 CG CH CL CN F7 FT MN ZB ZR'.split(' ')];

const idsSent = ({ line, document, kind }: LineAt): ProductId[] =>
  (kind === 'reparables' ? repairedIdsOf : productIdsOf)(line, document);

/** What says which item a line is. */
export const PRODUCT_EDITS: Edit[] = [
  {
    id: 'product-ids',
    source: reportGuide('2.11'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine((place) => {
      const { document, line, at, name, kind } = place;
      // IT1 ends at element 25.
      const most = COMBOS.includes(kind) ? 10 : 15;
      return [
        idsSent(place).length > most && [
          `${at}.productIds`,
          `There is room for ${most} product IDs, NSN and part number included, and ${name} has more.`,
        ],
        shaped(document, `${at}.partNumber`, /^.{1,48}$/, 'at most 48 characters'),
        ...line.productIds.flatMap(({ qualifier }, j) => [
          ...required(document, [`${at}.productIds.${j}.qualifier`, `${at}.productIds.${j}.id`]),
          shaped(document, `${at}.productIds.${j}.qualifier`, /^[A-Z0-9]{2}$/, '2 letters or digits'),
          qualifier === 'ZR' &&
            shaped(document, `${at}.productIds.${j}.id`, /^.{13}$/, '13 characters, as a MASL number'),
          qualifier === 'FS'
            ? shaped(document, `${at}.productIds.${j}.id`, /^\d{13}$/, '13 digits, as an NSN')
            : ['N4', 'UK'].includes(qualifier)
              ? shaped(document, `${at}.productIds.${j}.id`, /^\d{1,48}$/, 'digits alone')
              : shaped(document, `${at}.productIds.${j}.id`, /^.{1,48}$/, 'at most 48 characters'),
        ]),
      ];
    }),
  },
  {
    id: 'qualifiers',
    source: comboGuide('1.22'),
    kinds: REPORTS,
    check: eachLine(({ document, line, at, name, kind, paySystem }) => {
      if (isCdrl(line)) return [];
      const qualifiers = productIdsOf(line, document).map(([qualifier]) => qualifier);
      const barred =
        paySystem === 'EBS' &&
        !isServices(document) &&
        qualifiers.find((qualifier) => !EBS_QUALIFIERS.includes(qualifier));
      const rule =
        (barred && `EBS does not take qualifier ${barred}`) ||
        (!isServices(document) &&
          isMocasOrDcma(document) &&
          qualifiers.includes('SV') &&
          'Services and supplies cannot share a document, so SV is not allowed') ||
        (qualifiers.join() === 'ZR' && 'Qualifier ZR needs another product ID beside it') ||
        (kind === 'reparables' &&
          paySystem !== 'EBS' &&
          qualifiers.includes('MG') !== qualifiers.includes('ZB') &&
          "MG (part number) and ZB (maker's CAGE) must go together");
      return [rule && [`${at}.productIds`, `${rule} on ${name}.`]];
    }),
  },
  {
    id: 'qualifier-unfamiliar',
    source: propertyGuide('1.5'),
    kinds: SHIPMENTS,
    severity: 'warning',
    check: eachLine(({ line, at }) =>
      line.productIds.map(
        ({ qualifier }, j) =>
          qualifier.length === 2 &&
          !KNOWN_QUALIFIERS.includes(qualifier) && [
            `${at}.productIds.${j}.qualifier`,
            `WAWF rejects a qualifier that its table lacks. Look ${quoted(qualifier)} up there.`,
          ],
      ),
    ),
  },
  {
    id: 'description',
    source: comboGuide('1.27'),
    kinds: SHIPMENTS,
    inDraft: true,
    check: eachLine(({ document, line, at, name }) => [
      descriptionOf(line, document, false).length > DESCRIPTION.most && [
        `${at}.notes`,
        `WAWF takes 25 lines of 75 characters to describe an item, and ${name} has more. Shorten its notes, or do not send them.`,
      ],
    ]),
  },
  {
    id: 'serials-left-out',
    source: comboGuide('1.27'),
    kinds: ['report', 'combo'],
    severity: 'warning',
    check: eachLine(({ document, line, at, name }) => [
      hasTooManySerials(line, document) && [
        `${at}.items`,
        `The serial numbers of ${name} do not fit its description, so they are not sent. Attach their list.`,
      ],
    ]),
  },
];
