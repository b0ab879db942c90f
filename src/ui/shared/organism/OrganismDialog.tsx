import { Checkbox, Stack, Text, TextInput, UnstyledButton } from '@mantine/core';
import { useState, type ReactElement } from 'react';
import { shortName, speciesName, titleOf, type Organism } from '../../../core/organisms/organism';
import { inFull, searchOrganisms } from '../../../core/organisms/organisms';
import { organismChoiceOf } from '../../../project/organism';
import { Dialog } from '../parts/Dialog';
import { ask } from '../state/engine';
import { currentProject } from '../state/project';
import { DataButton, OfferButton } from './buttons';
import { useKeptDownloads } from './kept';
import { KeptDownloads } from './KeptDownloads';
import { closeDialog } from './state';

interface SearchProps {
  label: string;
  chosen?: Organism;
  onChoose: (organism: Organism) => void;
}

/** In the list, among the kept downloads and, on request, at UniProt. */
function OrganismSearch({ label, chosen, onChoose }: SearchProps): ReactElement {
  const [text, setText] = useState('');
  const [asked, setAsked] = useState<{ text: string; found: Organism[] }>();
  const wanted = text.trim();
  const remote = asked?.text === wanted ? asked.found.map(inFull) : undefined;
  const kept = (useKeptDownloads() ?? []).flatMap(({ organism }) =>
    organism?.name.toLowerCase().includes(wanted.toLowerCase()) ? inFull(organism) : [],
  );
  const all = [...kept, ...(remote ?? []), ...searchOrganisms(wanted)];
  const found = [...new Map(all.map((organism) => [organism.proteome, organism])).values()];
  return (
    <Stack gap={6}>
      <TextInput
        label={label}
        placeholder="A Latin or common name"
        data-autofocus
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <Stack role="group" aria-label={`${label}: found`} gap={0} mah={154} style={{ overflow: 'auto' }}>
        {found.map((organism) => (
          <UnstyledButton
            key={organism.proteome}
            className="organism-row"
            aria-pressed={organism.proteome === chosen?.proteome}
            onClick={() => onChoose(organism)}
          >
            {organism.commonName && `${titleOf(organism)}, `}
            <i>{organism.commonName ? speciesName(organism) : organism.name}</i>
          </UnstyledButton>
        ))}
      </Stack>
      {remote?.length === 0 && (
        <Text size="xs" role="status">
          UniProt has no reference proteome of “{wanted}”. Try its Latin name, or drop an annotation of your
          own.
        </Text>
      )}
      {!remote && wanted.length > 2 && (
        <div>
          <OfferButton
            label={found.length > 0 ? 'Not here? Search UniProt' : 'Search UniProt’s reference proteomes'}
            note={`This sends “${wanted}” to UniProt.`}
            run={async () => setAsked({ text: wanted, found: await ask('proteomes', { text: wanted }) })}
          />
        </div>
      )}
    </Stack>
  );
}

export default function OrganismDialog(): ReactElement {
  const [choice] = useState(() => organismChoiceOf(currentProject()));
  const [organism, setOrganism] = useState(choice && inFull(choice.organism));
  const [other, setOther] = useState(choice?.annotatedAs ? inFull(choice.annotatedAs) : undefined);
  const [borrows, setBorrows] = useState(Boolean(other));
  const annotatedAs = borrows && other && other.proteome !== organism?.proteome ? other : null;
  return (
    <Dialog title="Organism" size="lg" onClose={closeDialog}>
      <Stack gap="sm">
        <OrganismSearch label="The organism of your genes" chosen={organism} onChoose={setOrganism} />
        {organism && (
          <Checkbox
            label={`Analyse the ${shortName(organism)} genes with another organism’s annotation`}
            description="Genes are then matched by name, not by orthology, and the methods text says so."
            checked={borrows}
            onChange={({ target }) => setBorrows(target.checked)}
          />
        )}
        {borrows && <OrganismSearch label="With the annotation of" chosen={other} onChoose={setOther} />}
        {organism && (!borrows || other) && (
          <div>
            <DataButton choice={{ organism, annotatedAs }} filled />
            {!(annotatedAs ?? organism).goFile && (
              <Text size="xs" mt={4}>
                The GO Consortium has no file for it, so its GO terms come from UniProt, without evidence
                codes.
              </Text>
            )}
          </div>
        )}
        <KeptDownloads />
      </Stack>
    </Dialog>
  );
}
