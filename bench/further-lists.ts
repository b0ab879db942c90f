// Seconds for each of several lists once the annotation is loaded, as JSON: further-lists ONTOLOGY ANNOTATION UNIVERSE LISTS SETTINGS
import { readInput } from '../src/cli/files';
import { enrich } from '../src/core/enrichment/enrich';
import { resolveAnnotation } from '../src/core/ontology/resolve';
import { silentTask } from '../src/core/task';

const [ontology, annotation, measured, listFile, json] = process.argv.slice(2);
const annotated = resolveAnnotation(
  await readInput(annotation, 'annotation'),
  await readInput(ontology, 'ontology'),
);
const [{ genes: universe }] = await readInput(measured, 'gene-list');
const settings = JSON.parse(json);
const seconds: number[] = [];
for (const list of await readInput(listFile, 'gene-list')) {
  const start = performance.now();
  await enrich(annotated, [{ list: { ...list, universe } }], settings, silentTask);
  seconds.push((performance.now() - start) / 1000);
}
console.log(JSON.stringify(seconds));
