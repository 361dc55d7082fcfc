import type { StoredText } from '../../model/document/stored-text';
import type { Job } from '../../model/job';

export type Progress = (fraction: number) => void;

export type Reply = { progress: number } | { result: unknown } | { failure: string; isRefusal: boolean };

/** Drawn pages, in a form that passes through the page without being copied. */
export interface DrawnRange {
  contents: Blob;
  /** Each page's width, height and length of content. */
  sizes: Float64Array;
}

export interface ProduceRequest {
  shipment: StoredText;
  job: Job;
  outputId: string;
  ranges?: DrawnRange[];
}
