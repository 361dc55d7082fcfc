import { zipSync } from 'fflate';
import type { Job } from '../model/job';
import type { ArchiveItem, OrderArchive } from '../model/library/archive';
import { distinctNames, safeName } from '../model/values/file-name';
import { build, type OutputFile } from './build';
import { DocumentCheck } from './document-check';
import { FORM_OUTPUTS } from './forms';
import { REQUEST_OUTPUTS } from './requests';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

const list = (tag: string, entries: string[]): string =>
  entries.length ? `<${tag}>\n${entries.map((entry) => `<li>${entry}</li>\n`).join('')}</${tag}>\n` : '';

async function drawn(item: ArchiveItem, job: Job): Promise<ArchiveItem> {
  const { document, caption } = item;
  const form =
    document && [...FORM_OUTPUTS, ...REQUEST_OUTPUTS].find(({ unneeded }) => !unneeded?.(document, job));
  if (!form) return item;
  const { file, findings } = await build(form, new DocumentCheck(document, job));
  const cause = findings.find(({ severity }) => severity === 'error')?.message;
  return {
    caption: `${form.title}, ${caption}${file ? '' : `. It could not be drawn: ${cause}`}`,
    name: `${form.id}.pdf`,
    bytes: file?.bytes,
  };
}

/** One ZIP, with a folder for each section and an index page. `missing` counts what the index names and the ZIP lacks. */
export async function zipOrder(
  { title, madeOn, sections }: OrderArchive,
  job: Job,
): Promise<Pick<OutputFile, 'name' | 'bytes'> & { missing: number }> {
  const files: Record<string, Uint8Array> = {};
  const distinctFolder = distinctNames();
  let body = '';
  let missing = 0;
  for (const section of sections) {
    const folder = distinctFolder(safeName(section.title));
    const distinct = distinctNames();
    const entries: string[] = [];
    for (const item of section.items) {
      const { caption, name = '', bytes } = await drawn(item, job);
      const [, stem = name, extension = ''] = /^(.+)(\.\w{1,5})$/.exec(name) ?? [];
      const path = `${folder}/${distinct(safeName(stem) + extension)}`;
      if (bytes) files[path] = bytes;
      else missing++;
      entries.push(
        bytes ? `<a href="${escaped(path)}">${escaped(caption)}</a>` : `Missing: ${escaped(caption)}`,
      );
    }
    body += `<h2>${escaped(section.title)}</h2>\n${list('ul', entries)}${list('ol', section.history.map(escaped))}`;
  }
  const page = `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${escaped(title)}</title>
<style>body { max-width: 50em; margin: 2em auto; padding: 0 1em; font: 16px/1.5 system-ui, sans-serif } ol { padding: 0; list-style: none }</style>
<h1>${escaped(title)}</h1>
<p>Made by Dockmark on ${escaped(madeOn)}. Each form is drawn again from the values that were sent. The history is the contractor's own record.</p>
${body}</html>
`;
  return {
    name: `${safeName(title)}.zip`,
    bytes: zipSync({ 'index.html': new TextEncoder().encode(page), ...files }),
    missing,
  };
}
