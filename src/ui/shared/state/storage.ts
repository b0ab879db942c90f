import { openDB, type DBSchema, type IDBPDatabase } from 'idb';
import { FORMAT } from '../../../project/archive/format';
import type { Project } from '../../../project/model';

export interface KeptProject {
  id: string;
  project: Project;
  /** Format 1 did not say. */
  format?: number;
  /** Changes with every save, which tells a tab that another has written. */
  revision: string;
  savedAt: number;
}

interface Stores extends DBSchema {
  projects: { key: string; value: KeptProject };
  contents: { key: string; value: Blob | ArrayBuffer };
}

const MOST_AS_BYTES = 2 ** 28;

let opened: Promise<IDBPDatabase<Stores>> | undefined;

async function database(): Promise<IDBPDatabase<Stores>> {
  opened ??= openDB<Stores>('genetrawl', 1, {
    upgrade(db) {
      db.createObjectStore('projects', { keyPath: 'id' });
      db.createObjectStore('contents');
    },
    terminated: () => (opened = undefined),
  });
  return opened;
}

export const randomId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

async function upToDate(kept: KeptProject): Promise<KeptProject> {
  const { project, format = 1 } = kept;
  if (format >= FORMAT) return kept;
  const { migrated } = await import('../../../project/archive/migrate');
  return { ...kept, project: migrated(project, format), format: FORMAT };
}

/** The latest first. One of an earlier format stays stored as it is, until it is changed. */
export async function keptProjects(): Promise<KeptProject[]> {
  const all = await (await database()).getAll('projects');
  return Promise.all(all.sort((a, b) => b.savedAt - a.savedAt).map(upToDate));
}

/** Writes over `revision` only. Gives the new revision, or undefined where another tab has saved since. */
export async function storeProject(
  id: string,
  project: Project,
  revision: string | undefined,
): Promise<string | undefined> {
  const { store, done } = (await database()).transaction('projects', 'readwrite');
  const write = async (): Promise<string | undefined> => {
    const kept = await store.get(id);
    if (kept && kept.revision !== revision) return undefined;
    const record = { id, project, format: FORMAT, revision: randomId(), savedAt: Date.now() };
    await store.put(record);
    return record.revision;
  };
  return (await Promise.all([write(), done]))[0];
}

export async function hasContent(content: string): Promise<boolean> {
  return (await (await database()).getKey('contents', content)) !== undefined;
}

export async function storeContent(content: string, blob: Blob): Promise<void> {
  const db = await database();
  await db.put('contents', blob, content).catch(async (error: unknown) => {
    // WebKit's private windows refuse a Blob, and take its bytes.
    if ((error as Error | null)?.name === 'QuotaExceededError' || blob.size > MOST_AS_BYTES) throw error;
    await db.put('contents', await blob.arrayBuffer(), content);
  });
}

export function storedContent(content: string): Promise<Blob | undefined> {
  return database()
    .then((db) => db.get('contents', content))
    .then((kept) => (kept instanceof ArrayBuffer ? new Blob([kept]) : kept))
    .catch(() => undefined);
}

/** Deletes the files that no kept project has, after the project with this id, if one is given. */
export async function sweep(id?: string): Promise<void> {
  const transaction = (await database()).transaction(['projects', 'contents'], 'readwrite');
  const [projects, contents] = [transaction.objectStore('projects'), transaction.objectStore('contents')];
  if (id) await projects.delete(id);
  const needed = new Set(
    (await projects.getAll()).flatMap(({ project }) => project.inputs.map(({ content }) => content)),
  );
  for (const content of await contents.getAllKeys()) if (!needed.has(content)) await contents.delete(content);
  await transaction.done;
}
