import { Button, Group, Text } from '@mantine/core';
import type { ReactElement } from 'react';
import { counted, formatCount } from '../../../core/wording';
import { source } from '../../../project/parameters';
import type { Basis } from '../../../project/steps/enrichment/basis';
import { basisParameters } from '../../../project/steps/enrichment/parameters';
import { PaneSwitch } from '../../shared/parts/PaneSwitch';
import { addBundled } from '../../shared/state/inputs';
import { StepForm } from '../../shared/form/StepForm';
import { chooseOrganism } from '../../shared/organism/state';
import { Answer } from '../../shared/parts/Answer';
import { Empty } from '../../shared/parts/Empty';
import { Warnings } from '../../shared/parts/Warnings';
import { Workspace } from '../../shared/parts/Workspace';
import { ask } from '../../shared/state/engine';
import { attempt } from '../../shared/state/notices';
import { useProject } from '../../shared/state/project';
import { addList } from '../../shared/state/steps';
import { useQuery } from '../../shared/state/use-query';
import { useView } from '../../shared/state/view';
import { BrowsePane } from './BrowsePane';
import { GenesPane } from './GenesPane';
import { GraphPane } from './GraphPane';
import { SimilarityPane } from './SimilarityPane';
import { PANES, type OntologyProps, type Pane } from './state';
import { TermDetails } from '../../shared/terms/TermDetails';
import { basisOf } from './subjects';

const PARAMETERS = {
  ontology: { ...basisParameters.ontology, rare: false },
  annotation: source({
    label: 'Annotation or gene sets',
    kinds: ['annotation', 'gene-sets'],
    optional: true,
  }),
  relations: { ...basisParameters.relations, rare: false },
};

const CONTENTS: Record<
  Pane,
  { Content: (props: OntologyProps) => ReactElement; needsGraph?: boolean; needsGenes?: boolean }
> = {
  Browse: { Content: BrowsePane },
  Genes: { Content: GenesPane, needsGenes: true },
  Graph: { Content: GraphPane, needsGraph: true },
  Similarity: { Content: SimilarityPane, needsGraph: true, needsGenes: true },
};

export default function OntologyTab(): ReactElement {
  const project = useProject();
  const [kept, setBasis] = useView<Basis | undefined>('ontology/basis', undefined);
  const [term, setTerm] = useView('ontology/term', '');
  const [wanted, setPane] = useView<Pane>('ontology/pane', 'Browse');
  const basis = basisOf(project, kept);
  const lacking = !basis.annotation && !basis.ontology;
  const query = useQuery('ontologySummary', lacking ? undefined : { basis });
  if (lacking) {
    return (
      <Empty
        title="No ontology yet"
        text="Drop an OBO file, or use the Gene Ontology that comes with GeneTrawl. With an annotation, each term shows its genes."
      >
        <Button onClick={() => addBundled('go-basic.obo.gz')}>Use the Gene Ontology</Button>
        <Button variant="default" onClick={chooseOrganism}>
          With an organism’s annotation
        </Button>
      </Empty>
    );
  }

  /**
   * Choosing an annotation also chooses the ontology that fits it. Choosing an ontology that does not fit clears
   * the annotation.
   */
  const change = (part: Partial<Basis>): Promise<void> =>
    attempt(async () => {
      const next = { ...basis, ...part };
      const fitting = next.annotation && (await ask('ontologyFor', { annotation: next.annotation }));
      if (part.annotation) next.ontology = fitting;
      else if (part.ontology && part.ontology !== fitting) next.annotation = '';
      if (!part.relations) setTerm('');
      setBasis(next);
    });
  const { data: summary } = query;
  const settings = (
    <>
      <StepForm
        parameters={PARAMETERS}
        params={basis}
        onChange={change}
        fields={summary?.hasGraph === false ? { relations: null } : {}}
      />
      {summary && (
        <>
          <Text size="xs" c="dimmed">
            {counted(summary.terms, summary.hasGraph ? 'term' : 'set')}
            {summary.version && ` (${summary.version})`}
            {basis.annotation
              ? `, ${counted(summary.genes, 'annotated gene')}.`
              : '. Choose an annotation to see their genes.'}
          </Text>
          <Warnings warnings={summary.warnings} />
        </>
      )}
    </>
  );
  return (
    <Workspace settings={settings}>
      <Answer query={query} fill>
        {({ aspects, evidence, hasGraph }) => {
          const panes = PANES.filter(
            (pane) =>
              (hasGraph || !CONTENTS[pane].needsGraph) && (basis.annotation || !CONTENTS[pane].needsGenes),
          );
          const pane = panes.includes(wanted) ? wanted : 'Browse';
          const { Content } = CONTENTS[pane];
          return (
            <>
              <PaneSwitch place="ontology" panes={panes} shown={pane} onShow={setPane} />
              <Content basis={basis} aspects={aspects} evidence={evidence} term={term} onChoose={setTerm} />
            </>
          );
        }}
      </Answer>
      {term && (
        <TermDetails basis={basis} term={term} onChoose={setTerm}>
          {({ id, name, genes, directGenes }) => (
            <Group gap={6}>
              {genes.length > 0 && (
                <Button
                  variant="default"
                  onClick={() => addList(name, genes, `the term ${id} and its descendants`)}
                >
                  Make a list ({formatCount(genes.length)})
                </Button>
              )}
              {directGenes.length > 0 && directGenes.length < genes.length && (
                <Button
                  variant="default"
                  onClick={() => addList(`${name} (direct)`, directGenes, `the term ${id}`)}
                >
                  Of direct genes ({formatCount(directGenes.length)})
                </Button>
              )}
            </Group>
          )}
        </TermDetails>
      )}
    </Workspace>
  );
}
