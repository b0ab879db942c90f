import { Text } from '@mantine/core';
import { useMemo, type ReactElement, type ReactNode } from 'react';
import { problemText } from '../../core/errors';
import { counted, listed } from '../../core/wording';
import type { Step } from '../../project/model';
import { paramsOf } from '../../project/step';
import { definitionOf } from '../../project/steps';
import { selectStep } from '../../project/steps/data/select';
import { PlotFigure } from '../figure/PlotFigure';
import { Field } from '../form/Field';
import { Answer } from '../parts/Answer';
import { Message } from '../parts/Message';
import { WarningsOf } from '../parts/Warnings';
import { changeStep } from '../state/steps';
import { useQuery } from '../state/use-query';
import { DataTable } from '../table/DataTable';
import { AnnotationExport, AnnotationNotes } from './AnnotationParts';
import { Conditions } from './Conditions';
import { volcanoFigure } from './figures';
import { IdMatches } from './Matches';
import { NodeHeading } from './NodeHeading';

/** The parameters side by side, since the list of files has the place of the settings. */
function Fields({ step }: { step: Step }): ReactElement {
  const definition = definitionOf(step);
  const params = paramsOf(definition, step);
  return (
    <div className="data-choices" style={{ alignItems: 'start' }}>
      {Object.entries(definition.parameters).map(([key, parameter]) => (
        <Field
          key={key}
          parameter={parameter}
          value={params[key]}
          id={step.id}
          onChange={(value) => changeStep(step.id, { [key]: value })}
        />
      ))}
    </div>
  );
}

function VolcanoFigure({ step: { id, name } }: { step: Step }): ReactNode {
  const { data } = useQuery('volcano', { id });
  const figure = useMemo(() => data && volcanoFigure({ id, name }, data), [id, name, data]);
  if (!data || !figure) return null;
  const notes = [
    data.absent > 0 && `Not drawn for lack of a value: ${counted(data.absent, 'row')}.`,
    data.clamped > 0 &&
      `Drawn at the edge, for an infinite value or a p of 0: ${counted(data.clamped, 'row')}.`,
  ];
  return <PlotFigure {...figure} caption={notes.filter(Boolean).join(' ')} />;
}

function ListStep({ step }: { step: Step }): ReactElement {
  const { data } = useQuery('listSummary', { id: step.id });
  const isSelection = step.kind === selectStep.kind;
  const sizes = useQuery('listSizes', isSelection || data?.problem ? undefined : { id: step.id });
  const lists = data?.lists ?? [];
  const note =
    lists.length > 4
      ? counted(lists.length, 'list')
      : listed(
          lists.map(({ name, size }) => `${counted(size, 'gene')}${lists.length > 1 ? ` in ${name}` : ''}`),
        );
  const { table, conditions } = paramsOf(selectStep, step);
  return (
    <>
      <NodeHeading node={step} note={note} />
      <Fields step={step} />
      {isSelection && (
        <Conditions
          table={table}
          conditions={conditions}
          onChange={(next) => changeStep(step.id, { conditions: next })}
        />
      )}
      {data?.problem ? (
        <Message tone="problem">{problemText(data.problem)}</Message>
      ) : (
        <WarningsOf ids={[step.id]} />
      )}
      {isSelection ? (
        <VolcanoFigure step={step} />
      ) : (
        <Answer query={sizes} fill>
          {(each) => <DataTable name={step.name} table={each} />}
        </Answer>
      )}
    </>
  );
}

function SetsStep({ step }: { step: Step }): ReactElement {
  const query = useQuery('geneSetTable', { id: step.id });
  return (
    <>
      <NodeHeading node={step} note={useQuery('stepSentence', { id: step.id }).data}>
        <AnnotationExport node={step} />
      </NodeHeading>
      <Fields step={step} />
      <WarningsOf ids={[step.id]} />
      <AnnotationNotes node={step} />
      <IdMatches id={step.id} />
      <Answer query={query} fill>
        {(table) => <DataTable name={`Sets of ${step.name}`} table={table} />}
      </Answer>
    </>
  );
}

function RemedyStep({ step }: { step: Step }): ReactElement {
  return (
    <>
      <NodeHeading node={step} note="Delete this step to have the ids as they are in the file." />
      <Answer query={useQuery('stepSentence', { id: step.id })}>
        {(sentence) => <Text>{sentence}</Text>}
      </Answer>
      <WarningsOf ids={[step.id]} />
      <IdMatches id={step.id} />
    </>
  );
}

export function StepView({ step }: { step: Step }): ReactElement {
  if (step.kind.startsWith('rename-')) return <RemedyStep step={step} />;
  return definitionOf(step).output === 'gene-list' ? <ListStep step={step} /> : <SetsStep step={step} />;
}
