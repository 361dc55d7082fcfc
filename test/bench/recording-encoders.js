// Stands in for src/drawing/encoders.ts: it notes what is asked for, and encodes nothing.
export const PDF417_PITCH = 17;
export const CODE39_PITCH = 16;

export const asked = { pdf417: [], code39: [] };

export function pdf417Matrix(data, columns, errorLevel) {
  asked.pdf417.push([data, columns, errorLevel]);
  return { columns: (columns + 4) * PDF417_PITCH + 1, rows: 3 };
}

export function code39Matrix(data) {
  asked.code39.push(data);
  return { columns: (data.length + 2) * CODE39_PITCH - 1, rows: 1 };
}
