// What do the partners of CD3D do? Usage: node t-cell-partners.mjs FOLDER_OF_THE_BUNDLED_DATA
import { adjust, correlate, enrich, fish, read } from 'genetrawl';

const folder = process.argv[2];
const matrix = await read(`${folder}/leukemia.expression.tsv.gz`);
const probes = await read(`${folder}/leukemia.probes.tsv`);
const measured = await read(`${folder}/leukemia.deg.T_vs_B.tsv.gz`);
const annotation = await read(`${folder}/human.go.tsv.gz`);

const caught = await fish(matrix, ['CD3D'], { probes, cutoff: 0.7 });
const network = await correlate(matrix, { probes, genes: caught.nodes, cutoff: 0.7 });
const core = adjust(network, { decompose: true, degree: 1 });
const { rows } = await enrich(core.nodes, annotation, { universe: measured.genes, aspects: ['BP'] });

console.log(`${core.nodes.length} genes, ${core.edges.length} edges`);
for (const row of rows.slice(0, 5)) console.log(row.term, row.name, row.fdr);
