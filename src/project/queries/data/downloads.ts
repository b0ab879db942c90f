import type { Organism, OrganismName } from '../../../core/organisms/organism';
import { inFull } from '../../../core/organisms/organisms';
import type { Connection } from '../../../core/providers/client';
import type { Download, DownloadedFile } from '../../../core/providers/download';
import { whileWatching } from '../../../core/task';
import type { Context } from '../../context';
import type { NamedBlob } from '../projects';

const providers = () => import('../../../core/providers');

/** Cancelling the task ends every request. */
async function connected<T>({ task }: Context, work: (connection: Connection) => Promise<T>): Promise<T> {
  const abort = new AbortController();
  try {
    return await whileWatching(work({ task, signal: abort.signal }), task);
  } finally {
    abort.abort();
  }
}

/** The only queries that contact a provider. None of them reads the project, so no gene can reach a request. */
export const downloadQueries = {
  /** Without an organism, just the ontology. */
  download: (
    context: Context,
    { organism, kept }: { organism?: OrganismName; kept: DownloadedFile[] },
  ): Promise<Download> =>
    connected(context, async (connection) =>
      organism
        ? (await providers()).downloadOrganism(inFull(organism), connection, kept)
        : (await providers()).downloadOntology(connection, kept),
    ),
  proteomes: (context: Context, { text }: { text: string }): Promise<Organism[]> =>
    connected(context, async (connection) => (await providers()).searchProteomes(text, connection)),
  /** Completes a download with the providers' files that a person fetched. */
  completedDownload: async (
    { task }: Context,
    { organism, download, files }: { organism: OrganismName; download: Download; files: NamedBlob[] },
  ): Promise<{ download: Download; taken: number[] }> =>
    (await providers()).completed(inFull(organism), download, files, task),
};
