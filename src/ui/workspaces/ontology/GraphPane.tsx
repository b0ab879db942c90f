import type { ReactElement } from 'react';
import { nameOf } from '../../../project/model';
import { InlineField } from '../../shared/form/InlineField';
import { Empty } from '../../shared/parts/Empty';
import { useProject } from '../../shared/state/project';
import { useQuery } from '../../shared/state/use-query';
import { useView } from '../../shared/state/view';
import { NO_EDITS } from '../../shared/terms/graph-options';
import type { OntologyProps } from './state';
import { useSubjects } from './subjects';
import { DagFigure } from '../../shared/terms/DagFigure';

const LACKS = {
  term: 'Choose a term under Browse, or draw the terms of a gene or a list.',
  gene: 'Type a gene’s name.',
  list: 'Choose a gene list.',
};

export function GraphPane({ basis, aspects, term, onChoose }: OntologyProps): ReactElement {
  const project = useProject();
  const form = useSubjects(aspects);
  const [{ 'graph-of': kind, surroundings, aspect, leastGenes, list, ...typed }] = form.choice;
  // A click in the graph chooses a term, but leaves the graph that of the term it was drawn for.
  const [clicked, setClicked] = useView('ontology/clicked', { term: '', centre: '' });
  const centre = clicked.term === term ? clicked.centre : term;
  const gene = typed.gene.trim();
  const subject = { term: centre, gene, list }[kind];
  const [edits, setEdits] = useView(`ontology/edits/${kind}/${subject}/${aspect}`, NO_EDITS);
  const around = useQuery(
    'ontologyGraph',
    kind === 'term' && subject ? { basis, term: centre, surroundings, edits } : undefined,
  );
  const induced = useQuery(
    'inducedGraph',
    kind !== 'term' && subject
      ? {
          basis,
          gene,
          list: kind === 'list' ? list : '',
          aspect,
          leastGenes: kind === 'list' ? leastGenes : 1,
          edits,
        }
      : undefined,
  );
  return (
    <DagFigure
      name={`Graph of ${kind === 'list' ? nameOf(project, list) : subject}`}
      query={subject ? (kind === 'term' ? around : induced) : { data: {}, pending: false }}
      empty={<Empty title="Nothing to draw yet" text={LACKS[kind]} />}
      term={term}
      onChoose={(id) => {
        setClicked({ term: id, centre });
        onChoose(id);
      }}
      edits={edits}
      onEdit={setEdits}
      controls={
        <>
          <InlineField {...form} name="graph-of" width={kind === 'term' ? 140 : 84} />
          {kind === 'term' && <InlineField {...form} name="surroundings" width={160} />}
          {kind === 'gene' && <InlineField {...form} name="gene" width={130} />}
          {kind === 'list' && <InlineField {...form} name="list" width={170} />}
          {kind !== 'term' && aspects.length > 1 && <InlineField {...form} name="aspect" width={72} />}
          {kind === 'list' && <InlineField {...form} name="leastGenes" />}
        </>
      }
    />
  );
}
