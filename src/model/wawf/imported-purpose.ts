import type { ContractDocument } from '../document/record';
import { isFinancing } from '../fields/field';
import type { Purpose } from '../job';

const BY_ACTION: Record<string, Purpose> = { V: 'void', VR: 'replace' };

/** What a document's SFTP file does when no purpose is chosen: a request keeps the action that it was imported with. */
export const importedPurpose = ({ form, fileAction }: ContractDocument): Purpose =>
  (isFinancing(form) && Object.hasOwn(BY_ACTION, fileAction) && BY_ACTION[fileAction]) || 'original';
