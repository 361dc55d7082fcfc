/** An element is text, or the components of a composite. */
export type Element = string | string[];

/** A segment's id, then its elements from position 1. */
export type Segment = [id: string, ...elements: Element[]];

/** Segments, with gaps where a guide's optional ones are not sent. */
export type Segments = (Segment | Segments | '' | false | undefined)[];

const isSegment = (entry: Segment | Segments): entry is Segment =>
  typeof entry[0] === 'string' && entry[0] !== '';

export const present = (segments: Segments): Segment[] =>
  segments.flatMap((entry) => (entry ? (isSegment(entry) ? [entry] : present(entry)) : []));

/** A segment by element positions, as the guides' tables number them: `at('TD1', { 7: '41', 8: 'LB' })`. */
export function at(id: string, elements: Record<number, Element>): Segment {
  const last = Math.max(...Object.keys(elements).map(Number));
  return [id, ...Array.from({ length: last }, (_, i) => elements[i + 1] ?? '')];
}

/** One HL loop and those beneath it. */
export interface Loop {
  level: string;
  segments: Segments;
  children?: Loop[];
}

/** Numbers the loops from 1, each with its parent. A pack loop has no child code (856 Property guide, 1.4). */
export function hierarchy(root: Loop): Segment[] {
  const segments: Segment[] = [];
  let count = 0;
  const write = ({ level, segments: own, children = [] }: Loop, parent: string): void => {
    const id = String(++count);
    segments.push(['HL', id, parent, level, level === 'P' ? '' : children.length ? '1' : '0']);
    for (const segment of present(own)) segments.push(segment);
    for (const child of children) write(child, id);
  };
  write(root, '');
  return segments;
}
