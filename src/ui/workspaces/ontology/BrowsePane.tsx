import './tree.css';
import { ActionIcon, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconChevronDown, IconChevronRight, IconSearch } from '@tabler/icons-react';
import { useState, type ReactElement } from 'react';
import { counted, formatCount } from '../../../core/wording';
import type { Branch } from '../../../project/queries/enrichment/ontology';
import { Answer } from '../../shared/parts/Answer';
import { useQuery } from '../../shared/state/use-query';
import { useView } from '../../shared/state/view';
import { DataTable } from '../../shared/table/DataTable';
import type { OntologyProps } from './state';

const PAGE = 100;
const MOST_OPEN_ROOTS = 3;

/** `path` is the terms from a root down: a term with two parents opens in each place on its own. */
function Twig({
  branch,
  path,
  open: initial,
  ...props
}: OntologyProps & { branch: Branch; path: string; open: boolean }): ReactElement {
  const [open, setOpen] = useView(`ontology/open/${path}`, initial);
  const Chevron = open ? IconChevronDown : IconChevronRight;
  return (
    <li>
      <div className="tree-row" data-chosen={branch.id === props.term}>
        {branch.hasChildren ? (
          <ActionIcon
            size={24}
            aria-label={`Children of ${branch.name}`}
            aria-expanded={open}
            onClick={() => setOpen(!open)}
          >
            <Chevron size={14} />
          </ActionIcon>
        ) : (
          <span />
        )}
        <UnstyledButton fz="xs" mih={24} onClick={() => props.onChoose(branch.id)}>
          {branch.name}{' '}
          <Text span inherit c="dimmed">
            {branch.id !== branch.name && branch.id} {branch.relation !== 'is_a' && `(${branch.relation})`}
          </Text>
        </UnstyledButton>
        {props.basis.annotation && <Text size="xs">{counted(branch.genes, 'gene')}</Text>}
      </div>
      {open && branch.hasChildren && <Branches {...props} parent={branch.id} path={path} />}
    </li>
  );
}

function Branches({
  parent,
  path,
  ...props
}: OntologyProps & { parent: string; path: string }): ReactElement {
  const [shown, setShown] = useState(PAGE);
  return (
    <Answer query={useQuery('ontologyBranches', { basis: props.basis, term: parent })}>
      {(branches) => (
        <ul>
          {branches.slice(0, shown).map((branch, i) => (
            <Twig
              key={branch.id}
              {...props}
              branch={branch}
              path={`${path}/${branch.id}`}
              open={!parent && i === 0 && branches.length <= MOST_OPEN_ROOTS}
            />
          ))}
          {branches.length > shown && (
            <li>
              <UnstyledButton fz="xs" td="underline" ml={28} mih={24} onClick={() => setShown(shown * 3)}>
                Show more of the other {formatCount(branches.length - shown)}
              </UnstyledButton>
            </li>
          )}
        </ul>
      )}
    </Answer>
  );
}

export function BrowsePane(props: OntologyProps): ReactElement {
  const [typed, setTyped] = useView('ontology/search', '');
  const [text] = useDebouncedValue(typed.trim(), 120);
  const matches = useQuery('ontologySearch', text ? { basis: props.basis, text } : undefined);
  return (
    <>
      <TextInput
        aria-label="Search terms"
        aria-busy={text !== typed.trim()}
        placeholder="Search by id, name or synonym"
        leftSection={<IconSearch size={13} />}
        value={typed}
        onChange={({ target }) => setTyped(target.value)}
      />
      {text ? (
        <Answer query={matches} fill>
          {({ ids, table, found }) => (
            <DataTable
              name="Matching terms"
              table={table}
              toolbar={
                found > ids.length && (
                  <Text size="xs">The closest of {counted(found, 'match', 'matches')}</Text>
                )
              }
              onChoose={(row) => props.onChoose(ids[row])}
              isChosen={(row) => ids[row] === props.term}
            />
          )}
        </Answer>
      ) : (
        <section className="tree" aria-label="Tree of terms">
          <Branches {...props} parent="" path="" />
        </section>
      )}
    </>
  );
}
