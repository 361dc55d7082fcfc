export type Persistence = 'granted' | 'refused' | 'unavailable';

/** Asks the browser not to clear Dockmark's data when the disk runs low. */
async function ask(): Promise<Persistence> {
  if (!navigator.storage?.persist) return 'unavailable';
  return (await navigator.storage.persist().catch(() => false)) ? 'granted' : 'refused';
}

let answer: Promise<Persistence> | undefined;

/** Once for each visit, since some browsers put the question to the user. */
export const askToPersist = (): Promise<Persistence> => (answer ??= ask());
