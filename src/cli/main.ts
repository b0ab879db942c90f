#!/usr/bin/env node
import { setFlagsFromString } from 'node:v8';
import { Command } from 'commander';
import { version } from '../../package.json';
import { problemOf, problemText } from '../core/errors';
import { commands } from './commands';
import { withMaccuFlags } from './maccu-flags';

// Keeps V8's young heap small, so that it reuses its memory. That saves a tenth of a short command's time.
if (parseInt(process.versions.node) <= 22) setFlagsFromString('--semi-space-growth-factor=1');

const program = new Command('genetrawl')
  .description('Co-expression networks and Gene Ontology enrichment. With no command, serves the app.')
  .version(version)
  .configureOutput({ outputError: (message, write) => write(message.replace(/^error:/, 'genetrawl:')) });

for (const command of await commands(process.argv[2])) {
  const isDefault = command.name() === 'serve';
  // An unknown command name reaches the default command as an argument, and is reported there.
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
