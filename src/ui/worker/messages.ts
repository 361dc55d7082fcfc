import type { StoredText } from '../../model/document/stored-text';
import type { Job } from '../../model/job';

export type Reply = { progress: number } | { result: unknown } | { failure: string; isRefusal: boolean };

export interface ProduceRequest {
  document: StoredText;
  job: Job;
  outputId: string;
}
