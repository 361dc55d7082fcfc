import { Refusal } from '../../../model/finding';

const INSTEAD = 'A photo or a scanner works too.';
const MISSING = `No camera was found on this device. ${INSTEAD}`;
const REFUSED = `Dockmark is not allowed to use the camera. Allow it in the browser's settings for this site, and try again. ${INSTEAD}`;

export const NEEDS_HTTPS = `The browser gives the camera only to an https address. ${INSTEAD}`;
export const STOPPED = 'The camera has stopped. Start it again.';

const BY_NAME: Record<string, string> = {
  NotAllowedError: REFUSED,
  SecurityError: REFUSED,
  NotFoundError: MISSING,
  OverconstrainedError: MISSING,
};

/** Why the camera gives no picture, in the clerk's words. */
export function cameraProblem(cause: unknown): string {
  if (cause instanceof Refusal) return cause.message;
  return (
    BY_NAME[(cause as Error).name] ?? `The camera did not start. Close any other app that uses it. ${INSTEAD}`
  );
}
