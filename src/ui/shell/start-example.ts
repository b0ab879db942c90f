import { startEngine, working } from '../shared/state/engine';
import { attempt } from '../shared/state/notices';

/** Apart from the example itself, which the first screen does not load. */
function start(example: 'loadExample' | 'loadCountsExample'): Promise<void> {
  startEngine();
  return attempt(() => working('Loading the example', async () => (await import('./example'))[example]()));
}

export const startExample = (): Promise<void> => start('loadExample');
export const startCountsExample = (): Promise<void> => start('loadCountsExample');
