import { startEngine, working } from '../shared/state/engine';
import { attempt } from '../shared/state/notices';

/** Apart from the example itself, which the first screen does not load. */
export function startExample(): Promise<void> {
  startEngine();
  return attempt(() => working('Loading the example', async () => (await import('./example')).loadExample()));
}
