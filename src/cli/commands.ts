import type { Command } from 'commander';
import { adjustCommand } from './adjust';
import { correlateCommand } from './correlate';
import { dotCommand } from './dot';
import { fishCommand, relateCommand } from './network-commands';
import { inspectCommand } from './inspect';
import { enrichCommand } from './enrich';
import { runCommand } from './run';
import { serveCommand } from './serve';

export function commands(): Command[] {
  return [
    serveCommand(),
    inspectCommand(),
    enrichCommand(),
    runCommand(),
    correlateCommand(),
    relateCommand(),
    fishCommand(),
    adjustCommand(),
    dotCommand(),
  ];
}
