import { lineKey, valueAt, withValue } from '../document/paths';
import { restoreDocument, type ContractDocument } from '../document/record';
import { storedText } from '../document/stored-text';
import type { Question } from './award-record';
import type { Contract } from './contracts';

export const questionKey = ({ text, options }: Question): string =>
  [text, ...options.map(({ label }) => label)].join('\n');

/** An answer's values by their paths in `terms`, whose lines may have moved since the award was read. */
function placed(
  values: Record<string, string>,
  clins: string[],
  terms: ContractDocument,
): [string, string][] {
  return Object.entries(values).flatMap(([path, value]): [string, string][] => {
    const [, index, key] = /^lines\.(\d+)\.(.*)/.exec(path) ?? [];
    if (!index) return [[path, value]];
    const place = terms.lines.findIndex((line) => lineKey(line) === clins[Number(index)]);
    return place < 0 ? [] : [[`lines.${place}.${key}`, value]];
  });
}

/** The questions that still wait. Typing the value on the order answers one too. */
export function openQuestions({ waiting, terms }: Contract): Question[] {
  return (waiting?.questions ?? []).filter(({ options, suggested }) =>
    placed(options[suggested ?? 0]?.values ?? {}, waiting?.clins ?? [], terms).some(
      ([path, value]) => valueAt(terms, path) === (suggested === undefined ? '' : value),
    ),
  );
}

/** The answer also goes into what was last read, so that reading the award again finds it settled. */
export function withAnswer(contract: Contract, question: Question, answer: number): Contract {
  const { waiting, lastRead } = contract;
  if (!waiting) return contract;
  const answered = (terms: ContractDocument): ContractDocument =>
    placed(question.options[answer]?.values ?? {}, waiting.clins, terms).reduce(
      (changed, [path, value]) => withValue(changed, path, value),
      terms,
    );
  const key = questionKey(question);
  return {
    ...contract,
    terms: answered(contract.terms),
    waiting: { ...waiting, questions: waiting.questions.filter((other) => questionKey(other) !== key) },
    lastRead: lastRead && {
      ...lastRead,
      terms: storedText(answered(restoreDocument(lastRead.terms))),
      answers: { ...lastRead.answers, [key]: answer },
    },
  };
}
