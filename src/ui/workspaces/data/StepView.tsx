import { Text } from '@mantine/core';
import type { ReactElement, ReactNode } from 'react';
import { problemText } from '../../../core/errors';
import { counted, listed } from '../../../core/wording';
import type { Step } from '../../../project/model';
import { paramsOf } from '../../../project/step';
import { definitionOf, knownName } from '../../../project/steps';
import { selectStep } from '../../../project/steps/data/select';
import { Answer } from '../../shared/parts/Answer';
import { Message } from '../../shared/parts/Message';
import { WarningsOf } from '../../shared/parts/Warnings';
import { ask } from '../../shared/state/engine';
import { useProject } from '../../shared/state/project';
import { changeStep } from '../../shared/state/steps';
import { useQuery } from '../../shared/state/use-query';
import { DataTable } from '../../shared/table/DataTable';
import { AnnotationNotes, useAnnotationFormats } from './AnnotationParts';
import { Conditions } from './Conditions';
import { Beside } from './Beside';
import { IdMatches } from '../../shared/ids/Matches';
import { NodeHeading } from './NodeHeading';
import { STUDY_VIEWS } from './study/views';
import { usePickedGenes, VolcanoFigure } from './VolcanoFigure';

function SelectionVolcano({ step: { id, name } }: { step: Step }): ReactNode {
  const { data } = useQuery('volcano', { id, picked: usePickedGenes(id)[0] });
  return (
    data && <VolcanoFigure id={id} name={name} volcano={data} table={() => ask('volcanoTable', { id })} />
  );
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
      <Beside
        step={step}
        fields={{
          conditions: (
            <Conditions
              table={table}
              conditions={conditions}
              onChange={(next) => changeStep(step.id, { conditions: next })}
            />
          ),
        }}
      >
        {data?.problem ? (
          <Message tone="problem">{problemText(data.problem)}</Message>
        ) : (
          <WarningsOf ids={[step.id]} />
        )}
        {isSelection ? (
          <SelectionVolcano step={step} />
        ) : (
          <Answer query={sizes} fill>
            {(each) => <DataTable name={step.name} table={each} />}
          </Answer>
        )}
      </Beside>
    </>
  );
}

function SetsStep({ step }: { step: Step }): ReactElement {
  const query = useQuery('geneSetTable', { id: step.id });
  const formats = useAnnotationFormats(step);
  const project = useProject();
  return (
    <>
      <NodeHeading node={step} note={useQuery('stepSentence', { id: step.id }).data} />
      <AnnotationNotes node={step} />
      <Beside step={step}>
        <WarningsOf ids={[step.id]} />
        <IdMatches id={step.id} />
        <Answer query={query} fill>
          {(table) => <DataTable name={knownName(project, step.id)} table={table} formats={formats} />}
        </Answer>
      </Beside>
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
  const OwnView = STUDY_VIEWS.get(step.kind);
  if (OwnView) return <OwnView step={step} />;
  if (step.kind.startsWith('rename-')) return <RemedyStep step={step} />;
  return definitionOf(step).output === 'gene-list' ? <ListStep step={step} /> : <SetsStep step={step} />;
}
