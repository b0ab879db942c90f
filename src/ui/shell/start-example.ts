import { startEngine, working } from '../shared/state/engine';
import { attempt } from '../shared/state/notices';

/** In a file of its own, so that the first screen need not load the example's code. */
function start(example: 'loadExample' | 'loadCountsExample'): Promise<void> {
  startEngine();
  return attempt(() => working('Loading the example', async () => (await import('./example'))[example]()));
}

export const startExample = (): Promise<void> => start('loadExample');
export const startCountsExample = (): Promise<void> => start('loadCountsExample');
