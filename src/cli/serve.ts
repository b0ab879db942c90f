import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { Command } from 'commander';
import { UserError } from '../core/errors';
import { wholeNumber } from './arguments';
import { appPath } from './files';

// The browser keeps saved projects by address, so the port stays the same from run to run.
const DEFAULT_PORT = 4380;

async function serve({ port }: { port: number }, command: Command): Promise<void> {
  if (command.args.length > 0) {
    throw new UserError({
      cause: `There is no command "${command.args[0]}".`,
      remedy: 'See genetrawl --help.',
    });
  }
  if (!existsSync(appPath('index.html'))) {
    throw new UserError({ cause: 'The app has not been built.', remedy: 'Run npm run build.' });
  }
  const [{ createServer }, { default: sirv }] = await Promise.all([import('node:http'), import('sirv')]);
  // sirv lists the folder once, and answers from that list alone.
  const server = createServer(
    sirv(appPath(), {
      etag: true,
      setHeaders(response) {
        response.setHeader('X-Content-Type-Options', 'nosniff');
        response.setHeader('Cache-Control', 'no-cache');
      },
    }),
  );
  await new Promise<void>((resolve, reject) => {
    server.on('error', ({ code }: NodeJS.ErrnoException) => {
      const reason =
        code === 'EADDRINUSE' ? 'is in use, perhaps by GeneTrawl itself' : `cannot be opened (${code})`;
      reject(new UserError({ cause: `Port ${port} ${reason}.`, remedy: 'Choose another with --port.' }));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
  process.stdout.write(`GeneTrawl is at http://127.0.0.1:${(server.address() as AddressInfo).port}/\n`);
}

export function serveCommand(): Command {
  return new Command('serve')
    .description('serve the app on this computer')
    .option('--port <N>', 'the port on 127.0.0.1; 0 takes any free one', wholeNumber(0, 65535), DEFAULT_PORT)
    .action(serve);
}
