import type { Command } from 'commander';
import { adjustCommand } from './adjust';
import { correlateCommand } from './correlate';
import { dotCommand } from './dot';
import { fishCommand, relateCommand } from './network-commands';
import { inspectCommand } from './inspect';
import { enrichCommand } from './enrich';
import { serveCommand } from './serve';

export function commands(): Command[] {
  return [
    serveCommand(), enrichCommand(),
    inspectCommand(),
    correlateCommand(),
    relateCommand(),
    fishCommand(),
    adjustCommand(),
    dotCommand(),
  ];
}
