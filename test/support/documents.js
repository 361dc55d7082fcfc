import { readM12 } from '../../src/interchange/m12/read';
import { readFile } from '../../src/interchange/read-file';
import { DEFAULT_OPTIONS } from '../../src/model/job';
import { withValue } from '../../src/model/document/paths';
import { DEFAULT_SETTINGS } from '../../src/model/settings';
import { build } from '../../src/outputs/build';
import { importFindings } from '../../src/outputs/import-findings';
import { DocumentCheck } from '../../src/outputs/document-check';
import { outputById } from '../../src/outputs/list';
import { checkDocument } from '../../src/rules/document';
import { fixture } from './fixtures';

export const TODAY = '2026-12-18';
export const IMPORT = { today: TODAY, referenceMethod: 'COS', fallbackReference: 'file' };

/** An imported document with all its findings, as `dockmark check` gives them. */
const checked = (imported) => ({
  document: imported.document,
  findings: importFindings(imported, checkDocument(imported.document, TODAY)),
});

export const m12 = (...lines) => checked(readM12(lines.join('\n').replaceAll('\r', ''), IMPORT)[0]);

export const edited = (shipment, changes) =>
  Object.entries(changes).reduce((result, [path, value]) => withValue(result, path, value), shipment);

/** A complete, valid shipment, with changes by path. */
export const pumps = (changes = {}) => edited(m12(fixture('pumps.m12')).document, changes);

export const job = (settings = {}, options = {}) => ({
  today: TODAY,
  time: '0930',
  controlNumber: 41,
  settings: { ...DEFAULT_SETTINGS, wawfUserId: 'dockclerk1', senderId: 'HALYARD', ...settings },
  options: { ...DEFAULT_OPTIONS, ...options },
});

export const findingsFor = (id, shipment, ...rest) =>
  new DocumentCheck(shipment, job(...rest)).findingsFor(outputById(id));

export const errorsFor = (...args) => findingsFor(...args).filter(({ severity }) => severity === 'error');

export async function bytesOf(id, shipment, ...rest) {
  const { file, findings } = await build(outputById(id), new DocumentCheck(shipment, job(...rest)));
  if (!file) throw new Error(findings[0].message);
  return file.bytes;
}

export const textOf = async (...args) => new TextDecoder().decode(await bytesOf(...args));

/** Every document in a file of text or bytes, with its findings. */
export async function imported(content, options = {}) {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  return (await readFile(bytes, { ...IMPORT, ...options })).documents.map(checked);
}

/** Findings as `line severity message`. */
export const told = ({ findings }) =>
  findings.map(({ line, severity, message }) => `${line} ${severity} ${message}`);
