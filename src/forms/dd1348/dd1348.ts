import { itemListPages } from '../../drawing/item-list';
import { LETTER, between, frame, moved, type Drawing, type Mark, type PageSource } from '../../drawing/page';
import type { ContractDocument } from '../../model/document/record';
import { itemsOf, serialOf } from '../../model/shipping/items';
import { issueRecord } from '../../model/shipping/milstrip';
import { allContainers, loadsIn, piecesOf, type Container } from '../../model/shipping/packing/containers';
import { captioned, chunked, joined } from '../../model/values/text';
import { Sheet } from '../sheet';
import { capacityOf, overflowGroups, paginate, rowMarks } from '../table';
import { releaseSheet, releaseSymbol, type Release } from './release';
import { FORM_DPI, continuationMessage } from './symbols';

const SECOND_FORM = 379.2;
const CONTINUATION = 'DD FORM 1348-1A CONTINUATION';

function releasesOf(shipment: ContractDocument): Release[] {
  const boxes = shipment.lines.map((): Container[] => []);
  for (const container of allContainers(piecesOf(shipment))) {
    const [only, other] = container.level === 'exterior' ? loadsIn(container) : [];
    if (only && !other) boxes[only.lineIndex]?.push(container);
  }
  return shipment.lines.map((line, i) => ({
    line,
    values: issueRecord(line, shipment),
    items: itemsOf(line).map((item) => ({ serial: serialOf(item, line, shipment), uii: item.uii })),
    boxes: boxes[i] ?? [],
  }));
}

const aboutLine = ({ line, values }: Release): string[] =>
  [
    captioned('DOCUMENT', values.document),
    captioned('NSN', line.nsn),
    captioned('P/N', line.partNumber),
    joined([line.quantity, line.unit]),
  ].filter(Boolean);

function serialPages(release: Release): (() => Mark[])[] {
  const { line, values, items } = release;
  const list = {
    title: CONTINUATION,
    subtitle: joined(['SERIAL NUMBERS AND UIIS', captioned('OF LINE', line.clin.slice(0, 20))]),
    about: aboutLine(release),
    items,
    caption: 'ID DATA',
  };
  return itemListPages(
    { ...list, encode: (some) => continuationMessage(line, values, some) },
    LETTER,
    FORM_DPI,
  );
}

function overflowPages(release: Release, { overflows }: Sheet): (() => Mark[])[] {
  if (!overflows.length) return [];
  const body = between(36, 70, 576, 756);
  const head = new Sheet('');
  head.block(between(36, 36, 576, 70), CONTINUATION, aboutLine(release).join('     '));
  const bodies = paginate(
    overflowGroups({ heading: '', left: 36, right: 576 }, overflows),
    capacityOf(body),
    capacityOf(body),
  );
  return bodies.map(({ rows }) => () => [...head.marks, ...frame(body), ...rowMarks(rows, body.y)]);
}

/** A DD Form 1348-1A for each line, and then each line's continuation pages. */
export function dd1348(shipment: ContractDocument, perPage: number): Drawing {
  const forms = releasesOf(shipment).map((release) => ({ release, sheet: releaseSheet(release, shipment) }));
  const fronts = chunked(forms, perPage).map(
    (some) => () =>
      some.flatMap(({ release, sheet }, i) =>
        moved([...sheet.marks, releaseSymbol(release, shipment)], 0, i * SECOND_FORM),
      ),
  );
  const continuations = forms.flatMap(({ release, sheet }) => [
    ...overflowPages(release, sheet),
    ...serialPages(release),
  ]);
  return {
    title: `DD 1348-1A ${shipment.reference}`,
    pages: [...fronts, ...continuations].map((marks): PageSource => () => ({ ...LETTER, marks: marks() })),
  };
}
