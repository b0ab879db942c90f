const HAS_LETTER = /\p{L}/u;

/**
 * The loci in a name or a cell, which has `;` between several. A semicolon before one or two last digits is
 * part of a symbol, as in Arabidopsis' PIP2;1, unless it follows a number: 10;12 is two Entrez ids.
 */
export function lociOf(name: string): string[] {
  if (!name.includes(';')) return name ? [name] : [];
  const parts = name.split(';');
  const loci: string[] = [];
  for (let i = 0; i < parts.length; i++) {
    const isSymbol = HAS_LETTER.test(parts[i]) && /^\d{1,2}\s*$/.test(parts[i + 1] ?? '');
    loci.push((isSymbol ? `${parts[i]};${parts[++i]}` : parts[i]).trim());
  }
  return loci.filter(Boolean);
}
