#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { version } from '../../package.json';
import { problemOf, problemText } from '../core/errors';
import { commands } from './commands';
import { withMaccuFlags } from './maccu-flags';

// A young heap that stays small is reused, where a growing one is fresh memory: a tenth of a short command's time.
if (parseInt(process.versions.node) <= 22) setFlagsFromString('--semi-space-growth-factor=1');

const program = new Command('genetrawl')
  .description('Co-expression networks and Gene Ontology enrichment. With no command, serves the app.')
  .version(version)
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'genetrawl:')) });

for (const command of await commands(process.argv[2])) {
  const isDefault = command.name() === 'serve';
  // The default command gets what is no command, and says so.
  program.addCommand(command.copyInheritedSettings(program).allowExcessArguments(isDefault), { isDefault });
}

// `genetrawl ... | head` is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));

try {
  await program.parseAsync(withMaccuFlags(process.argv.slice(2), program), { from: 'user' });
} catch (error) {
  process.stderr.write(`genetrawl: ${problemText(problemOf(error))}\n`);
  process.exitCode = 1;
}
