import { Refusal } from '../../../model/finding';
import { quoted } from '../../../model/values/text';
import { Sightings, isMessage, labelsIn } from '../../../scanning/camera-repeats';
import { WorkerClient, type Request } from '../../worker/client';
import { sound } from '../signals';
import type { CameraTasks } from './worker';
import ReaderWorker from './worker?worker';

const INSTEAD = 'A photo or a scanner works too.';
const MISSING = `No camera was found on this device. ${INSTEAD}`;
const REFUSED = `Dockmark is not allowed to use the camera. Allow it in the browser's settings for this site, and try again. ${INSTEAD}`;

const NOT_LOADED = 'The bar code reader did not start. Connect to the network once, and try again.';

const NEEDS_HTTPS = `The browser gives the camera only to an https address. ${INSTEAD}`;
const STOPPED = 'The camera has stopped. Start it again.';

const BY_NAME: Record<string, string> = {
  NotAllowedError: REFUSED,
  SecurityError: REFUSED,
  NotFoundError: MISSING,
  OverconstrainedError: MISSING,
};

/** Why the camera gives no picture, in the clerk's words. */
function cameraProblem(cause: unknown): string {
  if (cause instanceof Refusal) return cause.message;
  return (
    BY_NAME[(cause as Error).name] ?? `The camera did not start. Close any other app that uses it. ${INSTEAD}`
  );
}

const REST_MS = 80;
/** The background can mislead the measured tilt. Frames try these in turn until one reads, and a photo tries all. */
const FRAME_LEANS = [0, 3, 0, -3];
/** How large a peened mark's dots are is unknown, so these sizes are tried in the same way. */
const DOT_SIDES = [1000, 760, 580, 440, 330, 250, 1320, 1750, 190];
const PHOTO_LEANS = [0, 3, -3, 7, -7, 12, -12];

/** The part of the picture that the screen shows. What the clerk cannot see is not scanned. */
function visiblePart(video: HTMLVideoElement): Promise<ImageBitmap> {
  const { videoWidth, videoHeight, clientWidth, clientHeight } = video;
  const scale = Math.min(videoWidth / clientWidth, videoHeight / clientHeight);
  const width = clientWidth * scale;
  const height = clientHeight * scale;
  return createImageBitmap(video, (videoWidth - width) / 2, (videoHeight - height) / 2, width, height);
}

/** The rear camera, or a photo, as a source of scans. */
export class Camera {
  isOn = $state(false);
  problem = $state('');
  /** Absent when this camera has none. */
  torch = $state<'on' | 'off'>();
  isReadingPhoto = $state(false);

  private track: MediaStreamTrack | undefined;
  private readonly reader = new WorkerClient<CameraTasks>(() => new ReaderWorker(), false);
  private readonly sightings: Sightings;

  /** `take` is given each label as its codes, and says whether it counted them. */
  constructor(private readonly take: (labels: string[][]) => boolean) {
    this.sightings = new Sightings((codes) => take([codes]));
  }

  switchTo(isOn: boolean): void {
    this.isOn = isOn;
    this.problem = '';
  }

  /** Shows the camera in `video` and scans it, until the function that it returns is called. */
  watch(video: HTMLVideoElement): () => void {
    const stop = new AbortController();
    this.scan(video, stop.signal).catch((cause) => {
      if (!stop.signal.aborted) {
        this.isOn = false;
        this.problem = cameraProblem(cause);
      }
    });
    return () => stop.abort();
  }

  async switchTorch(): Promise<void> {
    const torch = this.torch !== 'on';
    try {
      await this.track?.applyConstraints({ advanced: [{ torch } as MediaTrackConstraintSet] });
      this.torch = torch ? 'on' : 'off';
    } catch {
      this.problem = 'The torch did not switch.';
    }
  }

  async readPhoto(file: File): Promise<void> {
    this.problem = '';
    this.isReadingPhoto = true;
    try {
      const picture = await createImageBitmap(file).catch(() => {
        throw new Refusal(
          `${quoted(file.name)} is not a picture that this browser can open. Use a JPEG or a PNG.`,
        );
      });
      const labels = labelsIn(await this.read({ picture, leans: PHOTO_LEANS, dotSides: DOT_SIDES }));
      if (!labels.length)
        throw new Refusal(
          'No bar code could be read in that photo. Take it closer, square on and in good light.',
        );
      this.take(labels);
    } catch (cause) {
      if (!(cause instanceof Refusal)) throw cause;
      this.problem = cause.message;
      sound('error');
    } finally {
      this.isReadingPhoto = false;
    }
  }

  release(): void {
    this.reader.release();
  }

  private async scan(video: HTMLVideoElement, stop: AbortSignal): Promise<void> {
    if (!navigator.mediaDevices) throw new Refusal(NEEDS_HTTPS);
    const stream = await navigator.mediaDevices.getUserMedia({
      video: { facingMode: 'environment', width: { ideal: 1920 }, height: { ideal: 1080 } },
    });
    const track = stream.getVideoTracks()[0] as MediaStreamTrack;
    if (stop.aborted) return track.stop();
    stop.addEventListener('abort', () => {
      track.stop();
      this.torch = undefined;
    });
    this.track = track;
    video.srcObject = stream;
    await video.play();
    const abilities: MediaTrackCapabilities & { torch?: boolean } = track.getCapabilities?.() ?? {};
    this.torch = abilities.torch ? 'off' : undefined;

    let misses = 0;
    while (!stop.aborted) {
      if (track.readyState === 'ended') throw new Refusal(STOPPED);
      if (video.videoWidth && video.clientHeight && !document.hidden) {
        const leans = [FRAME_LEANS[misses % FRAME_LEANS.length] ?? 0];
        const dotSides = [DOT_SIDES[misses % DOT_SIDES.length] ?? 0];
        const codes = await this.read({ picture: await visiblePart(video), leans, dotSides });
        if (!codes.some(isMessage)) misses++;
        if (!stop.aborted) this.sightings.see(codes, performance.now());
      }
      await new Promise((resolve) => setTimeout(resolve, REST_MS));
    }
  }

  private read(request: Request<'read', CameraTasks>): Promise<string[]> {
    return this.reader.run('read', request, undefined, [request.picture]).catch((cause) => {
      this.reader.stop();
      throw new Refusal(NOT_LOADED, { cause });
    });
  }
}
