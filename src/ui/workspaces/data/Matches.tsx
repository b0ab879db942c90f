import { Anchor, Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { textColumn } from '../../../core/table';
import { counted, formatCount } from '../../../core/wording';
import { type Remedy, remedyLabel } from '../../../project/ids';
import { findNode, type Input, type Project, type Step } from '../../../project/model';
import type { Pairing, PairingDetails } from '../../../project/queries/data/matching';
import { kindOf, knownName, originOf } from '../../../project/steps';
import { remedySteps, type RemedyKind } from '../../../project/steps/data/remedy';
import { withRefinement } from '../../../project/edit';
import { Answer } from '../../shared/parts/Answer';
import { Dialog } from '../../shared/parts/Dialog';
import { Message } from '../../shared/parts/Message';
import { editProject, useProject } from '../../shared/state/project';
import { useQuery, type QueryState } from '../../shared/state/use-query';
import { useView } from '../../shared/state/view';
import { DataTable } from '../../shared/table/DataTable';
import { withBundled } from '../../shared/state/inputs';

const HUMAN_IDS = 'human.ids.tsv.gz';

const keyOf = ({ source, target, noun }: Pairing): string => `${source} ${target} ${noun}`;

function applyRemedy(remedy: Remedy, draft: Project): void {
  editProject((project) => {
    const needsIds = remedy.table && !findNode(project, remedy.table);
    const kind = kindOf(findNode(project, remedy.source) as Input | Step) as RemedyKind;
    return withRefinement(
      needsIds ? withBundled(project, HUMAN_IDS) : project,
      remedySteps[kind] as (typeof remedySteps)['deg'],
      remedy,
      remedyLabel(remedy, (id) => knownName(draft, id)),
    )[0];
  });
}

/** The remedies are tried with the bundled human ids too, which join the project only if they are used. */
function useRemedies({ source, target, noun }: Pairing): [QueryState<PairingDetails>, Project] {
  const project = useProject();
  const draft = useMemo(() => withBundled(project, HUMAN_IDS), [project]);
  return [useQuery('idRemedies', { source, target, noun }, draft), draft];
}

function sentence({ source, target, noun, matched, total }: Pairing, project: Project): string {
  return `${formatCount(matched)} of ${counted(total, noun)} of ${knownName(project, source)} matched ${knownName(project, target)}.`;
}

function Offers({
  details,
  draft,
  most,
}: {
  details: PairingDetails;
  draft: Project;
  most: number;
}): ReactElement[] {
  return details.offers.slice(0, most).map(({ remedy, matched }, i) => (
    <Group key={i} gap={8}>
      <Button variant={i === 0 ? 'filled' : 'default'} onClick={() => applyRemedy(remedy, draft)}>
        {remedyLabel(remedy, (id) => knownName(draft, id))}
      </Button>
      <Text size="xs">
        Then {formatCount(matched)} match.
        {remedy.way === 'case' && ' Check that both files are of one organism.'}
      </Text>
    </Group>
  ));
}

function Unmatched({ pairing, onClose }: { pairing: Pairing; onClose: () => void }): ReactElement {
  const [query, draft] = useRemedies(pairing);
  const table = useMemo(
    () => ({ columns: [textColumn(`unmatched ${pairing.noun}`, query.data?.unmatched ?? [])] }),
    [query.data, pairing.noun],
  );
  return (
    <Dialog onClose={onClose} title={sentence(pairing, draft)} size="lg">
      <Answer query={query}>
        {(details) => (
          <>
            <Offers details={details} draft={draft} most={4} />
            <DataTable name={`Unmatched in ${knownName(draft, pairing.source)}`} table={table} inDialog />
          </>
        )}
      </Answer>
    </Dialog>
  );
}

function MatchLine({ pairing }: { pairing: Pairing }): ReactElement {
  const project = useProject();
  const [open, setOpen] = useState(false);
  return (
    <Text size="xs" component="div">
      {sentence(pairing, project)}{' '}
      {pairing.matched < pairing.total && (
        <Anchor component="button" size="xs" underline="always" onClick={() => setOpen(true)}>
          Show the unmatched
        </Anchor>
      )}
      {open && <Unmatched pairing={pairing} onClose={() => setOpen(false)} />}
    </Text>
  );
}

/** How well the ids of one file meet those of each other. */
export function IdMatches({ id }: { id: string }): ReactNode {
  const project = useProject();
  const concerns = (other: string): boolean => originOf(project, other) === originOf(project, id);
  const pairings =
    useQuery('idPairings', {}).data?.filter(({ source, target }) => concerns(source) || concerns(target)) ??
    [];
  if (pairings.length === 0) return null;
  return (
    <Stack gap={2}>
      {pairings.map((pairing) => (
        <MatchLine key={keyOf(pairing)} pairing={pairing} />
      ))}
    </Stack>
  );
}

/** The ids of both sides next to each other, and the best remedies. */
function Mismatch({
  pairing,
  others,
  onDismiss,
}: {
  pairing: Pairing;
  others: number;
  onDismiss: () => void;
}): ReactElement {
  const [{ data, pending }, draft] = useRemedies(pairing);
  return (
    <Message tone={pairing.matched === 0 ? 'problem' : 'warning'}>
      <Stack gap={6} py={2} aria-busy={pending}>
        <Group justify="space-between">
          <Text fw={600}>
            {pairing.matched === 0 ? 'No' : 'Few'} ids match
            {others > 0 && `, here and in ${counted(others, 'more pairing')}`}
          </Text>
          <CloseButton aria-label="These files need not match" size="sm" onClick={onDismiss} />
        </Group>
        <MatchLine pairing={pairing} />
        {data && (
          <table className="data-sides">
            <tbody>
              {(
                [
                  [pairing.source, data.unmatched],
                  [pairing.target, data.examples],
                ] as const
              ).map(([id, ids]) => (
                <tr key={id}>
                  <th scope="row">{knownName(draft, id)}</th>
                  {ids.slice(0, 3).map((each) => (
                    <td key={each}>{each}</td>
                  ))}
                </tr>
              ))}
            </tbody>
          </table>
        )}
        {data && <Offers details={data} draft={draft} most={2} />}
        {data?.offers.length === 0 && (
          <Text size="xs">
            {pairing.noun === 'gene'
              ? 'No remedy was found. Drop a table that has both kinds of id (BioMart exports one), or choose another id column.'
              : 'Check that the files belong together, and which column holds the names.'}
          </Text>
        )}
      </Stack>
    </Message>
  );
}

/** One pairing at a time, since one remedy often mends several. */
export function Mismatches(): ReactNode {
  const [dismissed, setDismissed] = useView<string[]>('data/dismissed', []);
  const [first, ...others] =
    useQuery('idPairings', {}).data?.filter(
      (pairing) => pairing.few && !dismissed.includes(keyOf(pairing)),
    ) ?? [];
  return (
    first && (
      <Mismatch
        key={keyOf(first)}
        pairing={first}
        others={others.length}
        onDismiss={() => setDismissed([...dismissed, keyOf(first)])}
      />
    )
  );
}
