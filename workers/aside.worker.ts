import { expose } from 'comlink';
import { problemOf, type Problem } from '../src/core/errors';
import { blobSource } from '../src/core/formats/blob-source';
import { sheetsOf } from '../src/core/formats/text/workbook';
import { silentTask } from '../src/core/task';
import { hashContent } from '../src/project/archive/content';
import { renderDot } from './render-dot';
import { announceLife } from './supervise';

const jobs = {
  renderDot,
  sheetsOf,
  // An error would lose its remedy on the way.
  hash: (name: string, blob: Blob): Promise<string | Problem> =>
    hashContent(blobSource(name, blob), silentTask).catch(problemOf),
};

export type Jobs = typeof jobs;

announceLife();
expose(jobs);
