import { lociOf, nodeName } from '../network';

/** A node's own label, or else those of its loci; a node or locus without one shows itself. */
export function labelsOf(
  nodes: readonly string[],
  ids: readonly string[],
  labels: readonly string[],
): string[] {
  const given = new Map<string, string>();
  ids.forEach((id, row) => labels[row] && !given.has(nodeName(id)) && given.set(nodeName(id), labels[row]));
  return nodes.map(
    (node) =>
      given.get(node) ??
      lociOf(node)
        .map((locus) => given.get(locus) ?? locus)
        .join(';'),
  );
}

const LONGEST_DRAWN = 32;

/** For the picture only: tables and files have the whole of it. */
export function shortened(label: string): string {
  if (label.length <= LONGEST_DRAWN) return label;
  const [first, ...others] = label.split(';');
  return others.length > 0 && first.length < LONGEST_DRAWN - 4
    ? `${first} +${others.length}`
    : `${[...label].slice(0, LONGEST_DRAWN - 1).join('')}…`;
}
