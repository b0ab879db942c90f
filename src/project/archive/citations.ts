/** Where in a text each paper belongs, by how its reference starts. Any other is cited at the first sentence's end. */
const CUES: [author: string, words: RegExp][] = [
  ['Alexa', /\b(?:elim|weight01|weight|lea)\b(?: \([^()]*\))?/],
  ['Benjamini and Hochberg', /Benjamini and Hochberg|Benjamini-Hochberg FDR/],
  ['Benjamini and Yekutieli', /Benjamini and Yekutieli/],
  ['Blondel', /Louvain communities/],
  ['Chen, Lun', /filterByExpr/],
  ['Holm', /Holm’s method/],
  ['Korotkevich', /multilevel splitting/],
  ['Langfelder and Horvath', /first principal component of its standardised genes/],
  ['Langfelder, Zhang', /dynamic hybrid method/],
  ['Law, Chen', /precision weights|mean-variance trend/],
  ['Obayashi', /mutual rank/],
  ['Ritchie', /removeBatchEffect|\(limma[-a-z]*\)/],
  ['Robinson and Oshlack', /\(TMM\)/],
  ['Smyth', /empirical Bayes moderation/],
  ['Subramanian', /preranked GSEA/],
];

/** "Holm 1979", "Zhang and Horvath 2005", "Alexa et al. 2006". */
function citationOf(reference: string): string {
  const [authors] = reference.split(/\. /);
  const year = /\((\d{4})\)\.?$/.exec(reference)?.[1];
  const names = authors.includes(',') ? `${authors.split(',')[0]} et al` : authors.replace(/^The /, '');
  return [names.replace(/ et al$/, ' et al.'), year].filter(Boolean).join(' ');
}

function citedAt(text: string, at: number, citation: string): string {
  const [before, after] = [text.slice(0, at), text.slice(at)];
  const [, authors, year] = /^(.*) (\d{4})$/.exec(citation) ?? [];
  if (authors && before.endsWith(authors)) return `${before} (${year})${after}`;
  // Two brackets in a row read badly.
  if (before.endsWith(')')) return `${before.slice(0, -1)}; ${citation})${after}`;
  if (after.startsWith(' (')) return `${before} (${citation}; ${after.slice(2)}`;
  return `${before} (${citation})${after}`;
}

/** Cites each paper that is not among the `cited` yet, at the words that it is about. */
export function withCitations(text: string, papers: readonly string[], cited: Set<string>): string {
  return papers.reduce((marked, paper) => {
    if (cited.has(paper)) return marked;
    cited.add(paper);
    const cue = CUES.find(([author]) => paper.startsWith(author))?.[1].exec(marked);
    const end = /(?<!et al)\.(?:\s+(?=[A-Z][a-z]* [a-z]|P-)|$)/.exec(marked);
    return citedAt(
      marked,
      cue ? cue.index + cue[0].length : (end?.index ?? marked.length),
      citationOf(paper),
    );
  }, text);
}
