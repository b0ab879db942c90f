// Bundles a newer Gene Ontology: node scripts/refresh-go.js go-basic.obo
import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

const KEPT_TAGS =
  /^(format-version|data-version|ontology|default-namespace|subsetdef|id|name|namespace|alt_id|subset|is_a|relationship|is_obsolete|replaced_by):/;
const PIECE_BYTES = 1 << 22;

/** As `hashContent` in src/project/archive/content.ts; a test holds the two together. */
function contentOf(bytes) {
  const sha256 = (part) => createHash('sha256').update(part).digest();
  const digests = [];
  for (let at = 0; at <= bytes.length; at += PIECE_BYTES)
    digests.push(sha256(bytes.subarray(at, at + PIECE_BYTES)));
  return sha256(Buffer.concat(digests)).toString('hex').slice(0, 32);
}

function fail(message) {
  console.error(message);
  process.exit(1);
}

const [path, root = join(import.meta.dirname, '..')] = process.argv.slice(2);
if (!path) fail('Give the OBO file: node scripts/refresh-go.js go-basic.obo');
const bytes = readFileSync(path);
const text = (bytes[0] === 0x1f ? gunzipSync(bytes) : bytes).toString('utf8');
const release = /^data-version: \D*(\d{4}-\d\d-\d\d)/m.exec(text)?.[1];
if (!release || !/^id: GO:0008150/m.test(text))
  fail(`${path} is not a release of the Gene Ontology in OBO format.`);

const [header, ...stanzas] = text.split(/^(?=\[)/m);
const lean = (stanza) =>
  stanza
    .split(/\r?\n/)
    .filter((line) => line === '[Term]' || KEPT_TAGS.test(line))
    .join('\n');
const terms = stanzas.filter((stanza) => stanza.startsWith('[Term]'));
// The definitions and synonyms are most of the text and no analysis needs them, so they go into a file of their own.
const prose = (stanza) => {
  const quoted = (tag) =>
    [...stanza.matchAll(new RegExp(`^${tag}: "((?:[^"\\\\]|\\\\.)*)"`, 'gm'))].map(([, words]) =>
      words.replace(/\\[nt]|\s/g, ' ').replace(/\\(.)/g, '$1'),
    );
  return [/^id: (\S+)/m.exec(stanza)[1], quoted('def')[0] ?? '', ...quoted('synonym')].join('\t');
};
const files = {
  'go-basic.obo.gz': [header, ...terms].map(lean).join('\n\n'),
  'go-prose.tsv.gz': terms.map(prose).join('\n'),
};

const listPath = join(root, 'src/project/bundled.json');
const creditsPath = join(root, 'public/data/CREDITS.md');
const bundled = JSON.parse(readFileSync(listPath, 'utf8'));
const credits = readFileSync(creditsPath, 'utf8').replace(
  /^(\| `go-basic\.obo\.gz`[^|]*\|).*$/m,
  `$1 The Gene Ontology Consortium, release ${release} | geneontology.org | CC BY 4.0 |`,
);
for (const [file, content] of Object.entries(files)) {
  const packed = gzipSync(`${content}\n`, { level: 9 });
  Object.assign(bundled[file], {
    origin: `release ${release}`,
    content: contentOf(packed),
    size: packed.length,
  });
  writeFileSync(join(root, 'public/data', file), packed);
}
writeFileSync(listPath, `${JSON.stringify(bundled, undefined, 2)}\n`);
writeFileSync(creditsPath, credits);
console.log(`Bundled release ${release}. Run npm run format and npm run build.`);
