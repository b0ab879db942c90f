import { writeTar } from '../../../core/formats/writers/tar';
import { inNaturalOrder } from '../../../core/study/groups';
import { ask } from '../../shared/state/engine';

/** Puts files of one sample each into one archive, which is read as a matrix. What their tools wrote beside them is dropped. */
export async function withSamplesJoined(files: File[]): Promise<File[]> {
  if (files.length < 2) return files;
  const named = files
    .map((file) => ({ name: file.name, blob: file }))
    .sort((a, b) => inNaturalOrder(a.name, b.name));
  const { samples, others } = await ask('sampleFilesAmong', { files: named });
  if (samples.length === 0) return files;
  const folders = new Set(samples.map((i) => named[i].name.match(/^[^/]+(?=\/)/)?.[0]));
  const name = (folders.size === 1 && [...folders][0]) || `${samples.length} samples`;
  return [new File([writeTar(samples.map((i) => named[i]))], name), ...others.map((i) => named[i].blob)];
}
