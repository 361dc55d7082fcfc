import {
  SHAPES,
  asRow,
  newRow,
  type ListName,
  type Row,
  type ContractDocument,
} from '../../model/document/record';
import { compare, fieldAt } from '../../model/document/paths';
import { chunked, lookUp } from '../../model/values/text';

/**
 * A patch carries what M12's keywords cannot: `path = "text"`, `path += "more text"`, or `list = size`.
 * An export reads its own keywords back and patches what differs, so that it always imports unchanged.
 */
export const PATCH = 'DOCKMARK';

/** Options for reading an export back. The fallback matches no real reference, so a blank reference is patched. */
export const READ_BACK = { referenceMethod: 'COS', fallbackReference: '\0' } as const;

/** Whether text survives being saved and decoded. What does not is left to a patch. */
export const isWritable = (text: string): boolean =>
  !/[\x00-\x1f\u0085\u2028\ufeff\ufffd]|\p{Cs}/u.test(text);

/** Escaped, 24 characters take at most 144, which keeps an M12 line within 256. */
const pieces = (text: string): string[] =>
  chunked(text.split(''), /^[ -~]*$/.test(text) ? 72 : 24).map((piece) => piece.join(''));

const asciiJson = (text: string): string =>
  JSON.stringify(text).replace(/[^ -~]/g, (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`);

export function patchesBetween(read: ContractDocument, wanted: ContractDocument): string[] {
  return compare(read, wanted).flatMap(({ path, after }) => {
    if (typeof after === 'number') return [`${path} = ${after}`];
    return (after ? pieces(after) : ['']).map((piece, i) => `${path} ${i ? '+=' : '='} ${asciiJson(piece)}`);
  });
}

function parsed(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Applies a patch, or returns false when it names nothing in the document. `grow` may refuse new rows. */
export function applyPatch(document: ContractDocument, patch: string, grow: (rows: number) => void): boolean {
  const [, path = '', operator, json = ''] = /^([\w.]{1,100}) (\+?=) (.+)$/.exec(patch) ?? [];
  const keys = path.split('.');
  const key = keys.pop() ?? '';
  const owner = keys.reduce<Row>((node, step) => asRow(lookUp(node, step)), asRow(document));
  const current = lookUp(owner, key);
  const value = parsed(json);

  if (typeof current === 'string' && typeof value === 'string' && fieldAt(path)) {
    owner[key] = operator === '+=' ? current + value : value;
    return true;
  }
  if (!Array.isArray(current) || !Object.hasOwn(SHAPES, key) || !Number.isInteger(value) || Number(value) < 0)
    return false;
  grow(Math.max(0, Number(value) - current.length));
  owner[key] = Array.from(
    { length: Number(value) },
    (_, i): unknown => current[i] ?? newRow(key as ListName),
  );
  return true;
}
