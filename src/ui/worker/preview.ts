import { renderSvg } from '../../drawing/render/svg';
import type { ContractDocument } from '../../model/document/record';
import type { Worksheet } from '../../model/wawf/worksheet';
import type { DocumentCheck } from '../../outputs/document-check';
import type { Output } from '../../outputs/output';

export type Preview =
  | {
      kind: 'page';
      svg: string;
      width: number;
      height: number;
      page: number;
      pageCount: number;
      labelNames?: string[];
    }
  | { kind: 'text'; text: string; isCut: boolean }
  | { kind: 'copy-sheet'; sheet: Worksheet }
  | { kind: 'none' };

const MOST_TEXT = 20_000;

const MOST_ITEMS = 2000;

/** The document cut to its first `MOST_ITEMS` items, which is more than a text preview shows. */
function opening(document: ContractDocument): ContractDocument {
  let room = MOST_ITEMS;
  const lines = document.lines.flatMap((line) => {
    const kept = room > 0 ? { ...line, items: line.items.slice(0, room) } : [];
    room -= line.items.length;
    return kept;
  });
  return room < 0 ? { ...document, lines, packs: [] } : document;
}

/** Whatever can be drawn is shown, even while an error keeps it from being printed. */
export function previewOf(
  output: Output,
  documentCheck: DocumentCheck,
  wanted: number,
  isBlocked: boolean,
): Preview {
  if (!isBlocked || output.group !== 'Labels') return drawnPreview(output, documentCheck, wanted);
  if (output.isVast?.(documentCheck.spelledFor(output).document, documentCheck.job)) return { kind: 'none' };
  try {
    return drawnPreview(output, documentCheck, wanted);
  } catch {
    // A bar code refuses some of the values that the findings name.
    return { kind: 'none' };
  }
}

function drawnPreview(output: Output, documentCheck: DocumentCheck, wanted: number): Preview {
  const { document } = documentCheck.spelledFor(output);
  const product = output.produce(
    output.group === 'Data' && output.isText ? opening(document) : document,
    documentCheck.job,
  );
  if (product.kind === 'text')
    return { kind: 'text', text: product.text.slice(0, MOST_TEXT), isCut: product.text.length > MOST_TEXT };

  if (product.copySheet) return { kind: 'copy-sheet', sheet: product.copySheet };
  const { pages } = product.drawing;
  const index = Math.min(wanted, pages.length - 1);
  const page = pages[index]?.();
  if (!page) return { kind: 'none' };
  return {
    kind: 'page',
    svg: renderSvg(page),
    width: page.width,
    height: page.height,
    page: index,
    pageCount: pages.length,
    labelNames: product.labelNames,
  };
}
