import { unusedName } from '../../model/wawf/attachments';
import type { ContractDocument } from '../../model/document/record';
import { allNames, exportedNames, usesIn, type NameUse } from '../../store/outbox/attachment-names';
import { attachedFiles } from '../../store/attachments';
import { holdsAnother, namesIn } from './folder';

type Rows = ContractDocument['attachments'];

const standsForAnother = (uses: NameUse[], documentId: string, row: Rows[number]): boolean =>
  uses.some(
    (use) => use.name === row.name.toLowerCase() && (use.documentId !== documentId || use.fileId !== row.id),
  );

/**
 * WAWF keeps attachments by name. So one whose name has gone out with another file, is taken in this
 * export, or lies in the folder with other contents, gets a name that nothing has.
 */
export async function withOwnNames(
  documents: { id: string; document: ContractDocument }[],
  folder: FileSystemDirectoryHandle | undefined,
): Promise<Rows[]> {
  const all = documents.flatMap(({ document }) => document.attachments);
  const uses = all.length ? await exportedNames() : [];
  const isInTheWay = async (row: Rows[number]): Promise<boolean> => {
    const [file] = folder ? await attachedFiles([row]) : [];
    return !!folder && !!file && holdsAnother(folder, file);
  };
  let taken: string[] | undefined;
  const named: Rows[] = [];
  for (const { id, document } of documents) {
    const rows: Rows = [];
    for (const row of document.attachments) {
      if (row.id && (standsForAnother(uses, id, row) || (await isInTheWay(row)))) {
        taken ??= [...(await allNames()), ...all.map(({ name }) => name), ...(await namesIn(folder))];
        const name = unusedName(row.name, taken);
        taken.push(name);
        rows.push({ ...row, name });
      } else rows.push(row);
    }
    uses.push(...usesIn(id, rows));
    named.push(rows);
  }
  return named;
}

/** A name in an earlier export that has gone out with another file too. */
export async function sharedName(
  documentIds: string[],
  documents: ContractDocument[],
): Promise<string | undefined> {
  const uses = documents.some(({ attachments }) => attachments.length) ? await exportedNames() : [];
  return documents.flatMap(({ attachments }, i) =>
    attachments.filter((row) => standsForAnother(uses, documentIds[i] ?? '', row)),
  )[0]?.name;
}
