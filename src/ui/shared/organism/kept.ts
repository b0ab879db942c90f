import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { useEffect } from 'react';
import { create } from 'zustand';
import type { OrganismName } from '../../../core/organisms/organism';
import type { DownloadedFile } from '../../../core/providers/download';

/** The latest download of one organism, or of the ontology alone. It serves all projects of this browser. */
export interface KeptDownload {
  /** The organism's proteome, or `ontology`. */
  key: string;
  organism?: OrganismName;
  files: DownloadedFile[];
  /** What did not come. */
  lacks: string[];
}

interface Stores extends DBSchema {
  downloads: { key: string; value: KeptDownload };
}

let opened: Promise<IDBPDatabase<Stores>> | undefined;

const database = (): Promise<IDBPDatabase<Stores>> =>
  (opened ??= openDB<Stores>('genetrawl-downloads', 1, {
    upgrade: (db) => void db.createObjectStore('downloads', { keyPath: 'key' }),
    terminated: () => (opened = undefined),
  }));

const useKept = create<{ all?: KeptDownload[] }>(() => ({}));

export async function keptDownloads(): Promise<KeptDownload[]> {
  const all = await database()
    .then((db) => db.getAll('downloads'))
    .catch(() => []);
  useKept.setState({ all });
  return all;
}

/** Undefined until the storage has answered. */
export function useKeptDownloads(): KeptDownload[] | undefined {
  useEffect(() => void keptDownloads(), []);
  return useKept(({ all }) => all);
}

export async function keepDownload(download: KeptDownload): Promise<void> {
  await (await database()).put('downloads', download);
  await keptDownloads();
}

/** Projects have their own copies. */
export async function deleteDownload(key: string): Promise<void> {
  await (await database()).delete('downloads', key);
  await keptDownloads();
}

export function keptWords({ files, lacks }: KeptDownload): string {
  const { release, date } = (files.find(({ kind }) => kind === 'annotation') ?? files[0]).origin;
  return [release && `release ${release}`, `downloaded ${date}`, ...lacks.map((what) => `without ${what}`)]
    .filter(Boolean)
    .join(', ');
}
