import './ids.css';
import { Anchor, Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { useMemo, useState, type ReactElement, type ReactNode } from 'react';
import { guessWords } from '../../../core/organisms/guess';
import { shortName } from '../../../core/organisms/organism';
import { textColumn } from '../../../core/table';
import { counted, formatCount } from '../../../core/wording';
import { remedyLabel } from '../../../project/ids';
import type { Project } from '../../../project/model';
import { matchingStepOf, withIdTables } from '../../../project/organism';
import type { Pairing, PairingDetails } from '../../../project/queries/data/matching';
import { knownName, originOf } from '../../../project/steps';
import { GuessButtons } from '../organism/OrganismOffer';
import { Answer } from '../parts/Answer';
import { Dialog } from '../parts/Dialog';
import { Message } from '../parts/Message';
import { attempt } from '../state/notices';
import { useProject } from '../state/project';
import { useQuery, type QueryState } from '../state/use-query';
import { useView } from '../state/view';
import { DataTable } from '../table/DataTable';
import { applyRemedy } from './matching';

const keyOf = ({ source, target, noun }: Pairing): string => `${source} ${target} ${noun}`;

/** Remedies are tried with the bundled id tables too. */
function useDraft(): Project {
  const project = useProject();
  return useMemo(() => withIdTables(project), [project]);
}

function useRemedies({ source, target, noun }: Pairing): [QueryState<PairingDetails>, Project] {
  const draft = useDraft();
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
  const distinct = details.offers.filter(
    ({ remedy }, i, all) => !remedy.across || all.findIndex((offer) => offer.remedy.across) === i,
  );
  return distinct.slice(0, most).map(({ remedy, matched }, i) => (
    <Group key={i} gap={8}>
      <Button
        variant={i === 0 && !remedy.across ? 'filled' : 'default'}
        onClick={() => attempt(() => applyRemedy(remedy))}
      >
        {remedyLabel(remedy, (id) => knownName(draft, id))}
      </Button>
      <Text size="xs">
        Then {formatCount(matched)} match.
        {remedy.across
          ? ' They are matched by name, not by orthology, and the methods text says so.'
          : remedy.way === 'case' && ' Check that both files are of one organism.'}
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

function AliasOffer({ pairing: { source, target, noun, matched } }: { pairing: Pairing }): ReactNode {
  const { data, pending } = useQuery('aliasOffer', { source, target, noun }, useDraft());
  if (!data || pending) return null;
  return (
    <Button
      ml={8}
      variant="default"
      size="compact-xs"
      onClick={() => attempt(() => applyRemedy(data.remedy))}
    >
      Match {formatCount(data.matched - matched)} more by old symbols and other ids
    </Button>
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
      {pairing.noun === 'gene' &&
        !pairing.few &&
        pairing.matched < pairing.total &&
        !matchingStepOf(project, pairing.source) && <AliasOffer pairing={pairing} />}
      {open && <Unmatched pairing={pairing} onClose={() => setOpen(false)} />}
    </Text>
  );
}

/** How well the ids of one file meet those of each other. */
export function IdMatches({ id }: { id: string }): ReactNode {
  const project = useProject();
  // A file whose ids were matched has a line that says so; its step tells the rest.
  const isTold = ({ source, few }: Pairing): boolean =>
    !few && originOf(project, source) === id && Boolean(matchingStepOf(project, source));
  const concerns = (other: string): boolean => originOf(project, other) === originOf(project, id);
  const pairings =
    useQuery('idPairings', {}).data?.filter(
      (pairing) => (concerns(pairing.source) || concerns(pairing.target)) && !isTold(pairing),
    ) ?? [];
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
          <table className="id-sides">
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
        {data?.foreign && (
          <>
            <Text size="xs">
              These look like {guessWords(data.foreign.guess)} genes, but the annotation seems to be of{' '}
              {shortName(data.foreign.annotated)}.
            </Text>
            <GuessButtons guess={data.foreign.guess} />
          </>
        )}
        {data && <Offers details={data} draft={draft} most={2} />}
        {data?.offers.length === 0 && !data.foreign && (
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

/** One pairing at a time, since one remedy often mends several. With `within`, only those that this step rests on. */
export function Mismatches({ within }: { within?: string }): ReactNode {
  const [dismissed, setDismissed] = useView<string[]>(`ids/dismissed/${within}`, []);
  const [first, ...others] =
    useQuery('idPairings', { within }).data?.filter(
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
