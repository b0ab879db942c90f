// Writes the guides' own files: those of a plant that does not exist, with real GO and KEGG ids, and two
// extracts of the bundled leukemia study.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';

/** A process, a function and a place in GO; a KEGG pathway with its name. */
const THEMES = [
  ['0009414', '0015250', '0005886', '04075', 'Plant hormone signal transduction'],
  ['0009408', '0051082', '0005783', '04141', 'Protein processing in endoplasmic reticulum'],
  ['0009809', '0016491', '0009505', '00940', 'Phenylpropanoid biosynthesis'],
  ['0019684', '0016168', '0009535', '00195', 'Photosynthesis'],
  ['0006412', '0003735', '0005840', '03010', 'Ribosome'],
  ['0019252', '0016740', '0009570', '00500', 'Starch and sucrose metabolism'],
  ['0006096', '0016301', '0005829', '00010', 'Glycolysis / Gluconeogenesis'],
  ['0006633', '0016740', '0009570', '00061', 'Fatty acid biosynthesis'],
  ['0006260', '0003677', '0005634', '03030', 'DNA replication'],
  ['0050832', '0016301', '0005886', '04626', 'Plant-pathogen interaction'],
  ['0043161', '0008233', '0000502', '03050', 'Proteasome'],
  ['0006099', '0016491', '0005759', '00020', 'Citrate cycle (TCA cycle)'],
  ['0000398', '0003723', '0005681', '03040', ''],
];
/** How far drought moves each of the first themes, in standard errors. */
const SHIFTS = [3.6, 2.6, 1.6, -3.6, -2.4, -1.7];
const SLIM = {
  '0006950': 'response to stress',
  '0015979': 'photosynthesis',
  '0005975': 'carbohydrate metabolic process',
  '0006629': 'lipid metabolic process',
  '0006259': 'DNA metabolic process',
  '0019538': 'protein metabolic process',
  '0019748': 'secondary metabolic process',
  '0006396': 'RNA processing',
  '0006091': 'generation of precursor metabolites and energy',
};

let seed = 1;
const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
const normal = () => Math.sqrt(-2 * Math.log(random())) * Math.cos(2 * Math.PI * random());
const anyTheme = () => Math.floor(random() * THEMES.length);
const goOf = (theme) =>
  THEMES[theme]
    .slice(0, 3)
    .filter((_, i) => i === 0 || random() < 0.6)
    .map((id) => `GO:${id}`);

const textOf = (rows) => rows.map((row) => `${[row].flat().join('\t')}\n`).join('');
const save = (name, content) =>
  writeFileSync(join(import.meta.dirname, '../docs/guides/data', name), content);
const write = (name, rows) => save(`made-up-${name}`, textOf(rows));

const genes = Array.from({ length: 900 }, (_, i) => {
  const theme = anyTheme();
  const z = (random() < 0.7 ? (SHIFTS[theme] ?? 0) : 0) + 1.2 * normal();
  // Close to the normal distribution's two tails.
  return { id: `TRINITY_DN${i + 1}_c0_g1`, theme, z, p: Math.exp(-0.717 * Math.abs(z) - 0.416 * z * z) };
});
genes
  .toSorted((a, b) => b.p - a.p)
  .reduce((least, gene, i) => (gene.fdr = Math.min(least, (gene.p * genes.length) / (genes.length - i))), 1);
write('drought.tsv', [
  ['logFC', 'logCPM', 'PValue', 'FDR'],
  ...genes.map(({ id, z, p, fdr }) => [
    id,
    (z * (0.4 + 0.3 * random())).toFixed(2),
    (2 + 6 * random()).toFixed(2),
    p.toPrecision(3),
    fdr.toPrecision(3),
  ]),
]);
write('trinotate.tsv', [
  [
    '#gene_id',
    'transcript_id',
    'gene_ontology_BLASTX',
    'gene_ontology_BLASTP',
    'EggNM.GOs',
    'EggNM.KEGG_Pathway',
  ],
  ...genes.map(({ id, theme }) => {
    const pathway = THEMES[theme][3];
    const cells = [
      goOf(theme).join('`'),
      random() < 0.3 && goOf(anyTheme()).join('`'),
      false,
      random() < 0.8 && `ko${pathway},map${pathway}`,
    ];
    const isKnown = random() < 0.9;
    return [id, `${id}_i1`, ...cells.map((cell) => (isKnown && cell) || '.')];
  }),
]);
write(
  'pathway-names.tsv',
  THEMES.filter((theme) => theme[4]).map((theme) => [`map${theme[3]}`, theme[4]]),
);

const loci = Array.from({ length: 1200 }, (_, i) => {
  const cluster = i % 40;
  return {
    id: `Mu${1 + (i % 5)}g${String(10 * (i + 1)).padStart(5, '0')}`,
    cluster,
    theme: cluster % 3 === 0 && random() < 0.6 ? (cluster / 3) % THEMES.length : anyTheme(),
  };
});
write(
  'clusters.grouplist',
  loci
    .toSorted((a, b) => a.cluster - b.cluster)
    .map(({ id, cluster }) => [`cluster ${cluster + 1}`, `${id}.${random() < 0.8 ? 1 : 2}`]),
);
write(
  'go.tsv',
  loci.map(({ id, theme }) => [id, goOf(theme).join(', ')]),
);
write('slim.obo', [
  'format-version: 1.2',
  ...Object.entries(SLIM).map(
    ([id, name]) => `\n[Term]\nid: GO:${id}\nname: ${name}\nnamespace: biological_process`,
  ),
]);

function contrast(name) {
  const packed = readFileSync(join(import.meta.dirname, `../public/data/leukemia.deg.${name}.tsv.gz`));
  const [headings, ...rows] = String(gunzipSync(packed))
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  return rows.map((cells) => Object.fromEntries(headings.map((heading, i) => [heading, cells[i]])));
}

save(
  'lineage-genes.list',
  textOf(
    contrast('T_vs_B')
      .filter((row) => row['adj.P.Val'] <= 0.01 && Math.abs(row.logFC) >= 0.5)
      .map(({ gene }) => gene),
  ),
);
// Only the well-expressed genes, to stand for another platform.
const KEPT = ['gene', 'logFC', 'P.Value', 'adj.P.Val'];
const expressed = contrast('ALL1AF4_vs_NEG').filter((row) => row.AveExpr > 4);
save('ALL1AF4.tsv.gz', gzipSync(textOf([KEPT, ...expressed.map((row) => KEPT.map((name) => row[name]))])));
