import { closeSync, existsSync, openSync, renameSync, writeSync } from 'node:fs';
import { join } from 'node:path';
import { matrixFile } from '../matrices.js';
import { dataPath, measure, pythonPeer, report, ROOT, rPeer, scratchPath, THREADS } from '../measure.js';

const ours = (...paths) => [process.execPath, join(ROOT, 'bench/read-files.js'), ...paths];

/** Each command prints two counts, then its time without start-up. */
function timed(command, options) {
  const measured = measure(command, options);
  const [rows, columns, seconds] = measured?.stdout.trim().split(' ') ?? [];
  return (
    measured && {
      ...measured,
      shape: `${rows} by ${columns}`,
      note: `reading alone ${Number(seconds).toFixed(3)} s`,
    }
  );
}

function matrix(title, path) {
  const runs = {
    GeneTrawl: timed(ours(path)),
    pandas: timed(pythonPeer(['pandas'], 'read_matrix.py', path)),
    fread: timed(rPeer(['data.table'], 'read_matrix.R', path, THREADS)),
  };
  for (const [name, run] of Object.entries(runs))
    if (run && run.shape !== runs.GeneTrawl.shape)
      throw new Error(`${name} read ${run.shape}, not ${runs.GeneTrawl.shape}.`);
  report(`Reading a matrix: ${title}`, runs);
}

/** Ten lines a gene, and 30,000 terms. */
function gafFile(lines) {
  const path = scratchPath(`${lines}.gaf`);
  if (existsSync(path)) return path;
  const file = openSync(`${path}.part`, 'w');
  const line = (i) => {
    const gene = Math.floor(i / 10);
    const term = String((i * 7919) % 30_000).padStart(7, '0');
    const [evidence, support] = i % 3 ? ['IEA', `InterPro:IPR${term}|PANTHER:PTN${gene}`] : ['IDA', ''];
    return `UniProtKB\tA0A${gene}\tsym${gene}\tenables\tGO:${term}\tGO_REF:0000002\t${evidence}\t${support}\tF\tA made-up protein\torf${gene}\tprotein\ttaxon:1\t20240101\tUniProt\t\t\n`;
  };
  for (let at = 0; at < lines; at += 10_000)
    writeSync(file, Array.from({ length: 10_000 }, (_, i) => line(at + i)).join(''));
  closeSync(file);
  renameSync(`${path}.part`, path);
  return path;
}

export default async function reading() {
  matrix('leukemia, gzip', dataPath('leukemia.expression.tsv.gz'));
  matrix('20,000 by 1,000', await matrixFile({ genes: 20_000, samples: 1000 }));
  report('Reading a GAF', {
    '1 million lines': timed(ours(gafFile(1e6)), { runs: 1 }),
    '10 million lines': timed(ours(gafFile(1e7)), { runs: 1 }),
  });
}
