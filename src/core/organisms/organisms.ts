import type { Organism, OrganismName } from './organism';
import TABLE from './organisms.tsv?raw';

let rows: Organism[] | undefined;

/** Those for which the GO Consortium publishes an annotation. */
export function listedOrganisms(): Organism[] {
  return (rows ??= TABLE.split(/\r?\n/)
    .slice(1)
    .filter(Boolean)
    .map((line) => {
      const [name, taxon, proteome, goFile, commonName, pattern, symbols, slim, species, otherName, size] =
        line.split('\t');
      return {
        ...{ name, proteome, goFile, commonName, symbols, slim, otherName },
        taxon: Number(taxon),
        idPattern: pattern ? new RegExp(pattern, 'i') : undefined,
        speciesTaxon: Number(species) || undefined,
        megabytes: Number(size) || undefined,
      };
    }));
}

export function listedOrganism(taxon: number): Organism | undefined {
  return listedOrganisms().find((organism) => organism.taxon === taxon || organism.speciesTaxon === taxon);
}

/** With all that the list says of it. */
export function inFull(organism: OrganismName): Organism {
  return listedOrganisms().find(({ proteome }) => proteome === organism.proteome) ?? organism;
}

/** Whether the text is its whole name, Latin or common, or its taxon. */
export function isCalled(
  { name, commonName, otherName, taxon, speciesTaxon }: Organism,
  text: string,
): boolean {
  return [name, name.replace(/ \(.*/, ''), commonName, otherName, taxon, speciesTaxon].some(
    (each) => each && String(each).toLowerCase() === text.trim().toLowerCase(),
  );
}

/** Those with a word that starts with each word of the text, as for "C. elegans"; the much studied first. */
export function searchOrganisms(text: string): Organism[] {
  const wordsOf = (words: string): string[] => words.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
  const wanted = wordsOf(text);
  const rank = (organism: Organism): number =>
    isCalled(organism, text)
      ? 0
      : organism.symbols
        ? 1
        : organism.idPattern
          ? 2
          : organism.commonName
            ? 3
            : 4;
  return listedOrganisms()
    .filter((organism) => {
      const words = wordsOf(`${organism.name} ${organism.commonName} ${organism.otherName}`);
      return (
        isCalled(organism, text) || wanted.every((start) => words.some((word) => word.startsWith(start)))
      );
    })
    .sort((a, b) => rank(a) - rank(b));
}
