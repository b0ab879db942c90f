import { UserError } from '../core/errors';
import { plainLinesOf } from '../core/formats/text/plain-lines';
import { proseIn, type Prose } from '../core/ontology/prose';
import { BUNDLED, bundledInput } from './bundled';
import type { Context } from './context';
import { annotatedOf, type Basis } from './steps/enrichment/basis';

const FILE = 'go-prose.tsv.gz';

/** The bundled GO has its definitions and synonyms in a file of their own, which is read when someone first looks. */
export async function proseOf(context: Context, basis: Basis): Promise<Prose> {
  const { ontology } = await annotatedOf(context, basis);
  const isBundled =
    ontology.name === 'go' && ontology.version.replace('releases/', 'release ') === BUNDLED[FILE].origin;
  if (!isBundled || ontology.definitions.some(Boolean)) return ontology;
  return (
    context
      .memo(['prose', context.key(basis.ontology)], async ({ host, task }) =>
        proseIn(plainLinesOf(await host.open(bundledInput(FILE, '')), task), ontology, task),
      )
      // Without a connection, terms can still be found by their names.
      .catch((error: unknown) => (error instanceof UserError ? ontology : Promise.reject(error)))
  );
}
