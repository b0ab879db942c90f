import { numberColumn, type Column, type Table } from '../table';
import type { Network } from './network';
import { edgeLengths } from './paths';

export function edgeTable(network: Network, sideNames: readonly string[] = []): Table {
  const { nodes, from, to, r, power, sides } = network;
  const columns: Column[] = [
    { name: 'a', type: 'text', values: nodes, codes: from },
    { name: 'b', type: 'text', values: nodes, codes: to },
    numberColumn('r', 'number', r, 'The correlation; with several probes, that of the strongest pair.'),
  ];
  if (power !== undefined)
    columns.push(
      numberColumn('length', 'number', edgeLengths(network, power), `(1 - |r|) to the power ${power}.`),
    );
  if (sides)
    columns.push({
      name: 'in',
      type: 'text',
      values: ['', sideNames[0] ?? 'first', sideNames[1] ?? 'second', 'both'],
      codes: sides,
    });
  return { columns };
}
