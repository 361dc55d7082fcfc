import type { ContractDocument } from '../model/document/record';
import type { Field, Reading } from '../model/fields/field';
import { readValue } from '../model/fields/read';
import type { Finding } from '../model/finding';
import { captionAt, valueReviewer, type Reviewer } from '../model/document/paths';

interface OddValue extends Reading {
  typed: string;
  field: Field;
}

let reader: { today: string; review: Reviewer<OddValue> } | undefined;

/** Every value that has a problem, or is not in its stored form. */
export function oddValues(document: ContractDocument, today: string): [path: string, odd: OddValue][] {
  if (reader?.today !== today) {
    const review = valueReviewer((typed, field) => {
      const reading = readValue(typed, field, today);
      const isOdd = reading.problem || reading.value !== typed;
      return isOdd ? { value: typed, note: { ...reading, typed, field } } : undefined;
    });
    reader = { today, review };
  }
  return reader.review(document).notes;
}

/** Every value that its field cannot read, or doubts. */
export const checkValues = (document: ContractDocument, today: string): Finding[] =>
  oddValues(document, today).flatMap(([path, { problem }]) =>
    problem && !path.includes('unknown.')
      ? { ...problem, field: path, message: `${captionAt(document, path)}: ${problem.message}` }
      : [],
  );
