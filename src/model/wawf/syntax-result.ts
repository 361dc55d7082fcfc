import * as v from 'valibot';

const SYNTAX_FAULT = v.object({
  /** The document's place in the file. Absent for a fault of the whole file. */
  document: v.optional(v.number()),
  segment: v.string(),
  field: v.string(),
  message: v.string(),
});

/** What a 997 said of a file. */
export const SYNTAX_RESULT = v.object({
  at: v.number(),
  /** The places in the file of the documents that never reached WAWF. */
  refused: v.array(v.number()),
  faults: v.array(SYNTAX_FAULT),
});

export type SyntaxFault = v.InferOutput<typeof SYNTAX_FAULT>;
export type SyntaxResult = v.InferOutput<typeof SYNTAX_RESULT>;

export const SYNTAX_ONLY = "That proves the syntax only: WAWF's e-mail says whether it was imported.";
