const RS = '\x1e';
const GS = '\x1d';
const EOT = '\x04';

export interface Envelope {
  format: '05' | '06' | '07';
  /** Identifier and value. A field with no value is left out. */
  fields: [string, string][];
}

/** An ISO/IEC 15434 message: one header, an envelope for each format, one trailer. */
export function message(envelopes: Envelope[]): string {
  let text = `[)>${RS}`;
  for (const { format, fields } of envelopes) {
    let filled = '';
    for (const [id, value] of fields) if (value) filled += GS + id + value;
    if (filled) text += format + filled + RS;
  }
  return text + EOT;
}

/** An envelope's fields, in the order of their table of identifiers. */
export const fieldsOf = <Key extends string>(
  ids: Record<Key, string>,
  values: Partial<Record<Key, string>>,
): Envelope['fields'] => (Object.keys(ids) as Key[]).map((key) => [ids[key], values[key] ?? '']);
