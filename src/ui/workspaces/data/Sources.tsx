import { Anchor, Button, Group, Menu, Stack, Text, Title, UnstyledButton } from '@mantine/core';
import { IconChevronDown, IconUpload } from '@tabler/icons-react';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { KIND_TITLES } from '../../../core/formats/kinds';
import { BUNDLED, type BundledFile } from '../../../project/bundled';
import { isStep, type Input, type Step } from '../../../project/model';
import { findDefinition } from '../../../project/steps';
import { Dialog } from '../../shared/parts/Dialog';
import { FilePicker } from '../../shared/parts/FilePicker';
import { addFiles } from './add-files';
import { showData } from '../../shared/state/view';
import { addBundled } from '../../shared/state/inputs';
import { folderFiles } from './dropped';
import { PasteBox } from './PasteBox';

const OFFERED: BundledFile[] = [
  'human.go.tsv.gz',
  'go-basic.obo.gz',
  'human.ids.tsv.gz',
  'human.cytobands.gmt',
];

export function Downloads(): ReactElement {
  const link = (href: string, text: string): ReactElement => (
    <Anchor href={href} target="_blank" rel="noreferrer" inherit underline="always">
      {text}
    </Anchor>
  );
  return (
    <Text size="xs" c="dimmed">
      The bundled Gene Ontology is {BUNDLED['go-basic.obo.gz'].origin}. Get{' '}
      {link('https://geneontology.org/docs/download-ontology/', 'the current go-basic.obo')} and{' '}
      {link('https://geneontology.org/docs/download-go-annotations/', 'annotations for other organisms')} from
      the GO Consortium, and drop them here.
    </Text>
  );
}

export function AddData(): ReactElement {
  const picker = useRef<HTMLInputElement>(null);
  const folderPicker = useRef<HTMLInputElement>(null);
  const [pasting, setPasting] = useState(false);
  return (
    <Group gap={6} wrap="nowrap">
      <Button
        variant="default"
        flex={1}
        leftSection={<IconUpload size={14} />}
        onClick={() => picker.current?.click()}
      >
        Add files
      </Button>
      <Menu position="bottom-start">
        <Menu.Target>
          <Button variant="default" rightSection={<IconChevronDown size={13} />}>
            Add other
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          <Menu.Item onClick={() => setPasting(true)}>Paste genes</Menu.Item>
          <Menu.Item onClick={() => folderPicker.current?.click()}>A folder of samples</Menu.Item>
          <Menu.Label>Bundled data</Menu.Label>
          {OFFERED.map((file) => (
            <Menu.Item key={file} onClick={() => addBundled(file)}>
              {BUNDLED[file].name} <small>({BUNDLED[file].origin})</small>
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <FilePicker ref={picker} label="Add files" multiple onFiles={addFiles} />
      <FilePicker
        ref={folderPicker}
        label="Add a folder"
        folder
        onFiles={(files) => addFiles(folderFiles(files))}
      />
      {pasting && (
        <Dialog onClose={() => setPasting(false)} title="Paste genes">
          <PasteBox rows={12} onAdded={() => setPasting(false)} />
        </Dialog>
      )}
    </Group>
  );
}

const kindTitle = (node: Input | Step): string | undefined =>
  isStep(node) ? findDefinition(node.kind)?.title : KIND_TITLES[node.kind];

export function SourceList({
  title,
  nodes,
  shown,
}: {
  title: string;
  nodes: (Input | Step)[];
  shown?: string;
}): ReactNode {
  if (nodes.length === 0) return null;
  return (
    <Stack component="nav" aria-label={title} gap={1}>
      <Title order={2} size="sm" mb={2}>
        {title}
      </Title>
      {nodes.map((node) => (
        <UnstyledButton
          key={node.id}
          className="data-item"
          aria-current={node.id === shown}
          onClick={() => showData(node.id)}
        >
          {node.name} {kindTitle(node) !== node.name && <small>{kindTitle(node)}</small>}
        </UnstyledButton>
      ))}
    </Stack>
  );
}
