import type { Task } from '../task';
import type { Ontology } from './ontology';

/** For each term of an ontology. */
export type Prose = Pick<Ontology, 'definitions' | 'synonyms'>;

/** From lines of a term's id, its definition and its synonyms, with tabs between. */
export async function proseIn(
  lines: AsyncIterable<string[]>,
  { ids, index }: Ontology,
  task: Task,
): Promise<Prose> {
  const prose: Prose = { definitions: ids.map(() => ''), synonyms: [] };
  for await (const some of lines) {
    task.progress('Loading the definitions');
    for (const line of some) {
      const [id, definition = '', ...synonyms] = line.split('\t');
      const term = index.get(id);
      if (term === undefined) continue;
      prose.definitions[term] = definition;
      if (synonyms.length > 0) prose.synonyms[term] = synonyms;
    }
  }
  return prose;
}
