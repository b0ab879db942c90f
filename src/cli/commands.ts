import type { Command } from 'commander';
import { serveCommand } from './serve';

export function commands(): Command[] {
  return [serveCommand()];
}
