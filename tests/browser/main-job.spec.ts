import { spawnSync } from 'node:child_process';
import { dataPath, parseTsv } from '../support/files';
import { expectEdges, hasGraphviz, referenceEdges } from '../support/graphs';
import { choose, drop, expect, exported, loadExample, openTab, settled, test } from './app';
import { drawnNodes, fromMenu, LEUKEMIA, LIST, picture, press, showPane, shownEdges } from './network';
import { followGuide } from './study';

const figure = (page) => page.locator('.workspace-main figure');

/** A PNG at print size, of which a fair part is not white. */
async function expectPicture(page, scope) {
  const { name, bytes } = await exported(scope, 'PNG');
  expect(name).toMatch(/\.png$/);
  const { width, inked } = await page.evaluate(async (base64) => {
    const image = await createImageBitmap(
      new Blob([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))]),
    );
    const pen = new OffscreenCanvas(200, 200).getContext('2d');
    pen.imageSmoothingQuality = 'high';
    pen.drawImage(image, 0, 0, 200, 200);
    return {
      width: image.width,
      inked: pen.getImageData(0, 0, 200, 200).data.filter((value) => value < 245).length / 120_000,
    };
  }, bytes.toString('base64'));
  expect(width).toBeGreaterThan(1200);
  expect(inked).toBeGreaterThan(0.03);
  expect(inked).toBeLessThan(0.8);
}

function drawnByGraphviz(engine, dot) {
  const { stdout, stderr } = spawnSync(engine, ['-Tjson0'], { input: dot, encoding: 'utf8', maxBuffer: 1e8 });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test('the example opens on labelled modules, with a result in every tab', async ({ page }) => {
  const guide = await followGuide(page, 'example');
  await loadExample(page);
  await guide.picture('network');
  const { text: svg } = await exported(picture(page), 'SVG');
  await showPane(page, 'Modules');
  const modules = parseTsv((await exported(page.getByRole('region', { name: /modules$/ }), 'TSV')).text);
  expect(modules.find(({ genes }) => genes.includes('HLA-DRA'))['best term']).toMatch(/MHC/);
  expect(modules.find(({ genes }) => genes.includes('CD3D'))['best term']).toMatch(/immune|T cell/);
  expect(modules.some((module) => module['best term'] === '')).toBe(true);
  modules.forEach((module, i) =>
    expect(svg.includes(`>${i + 1}. ${module['best term'].split(' ')[0]}`)).toBe(Number(module.FDR) <= 0.05),
  );

  for (const tab of ['Enrichment', 'Compare', 'Ontology', 'Data']) {
    await openTab(page, tab);
    await expect(
      page.locator('.workspace-main').locator('figure, [role=grid], [aria-label="Tree of terms"]').first(),
    ).toBeVisible();
    await expect(page.getByRole('alert')).toHaveCount(0);
  }
});

test('dropped files go through network, pruning and enrichment to the exports', async ({ page }) => {
  await drop(page, ...LEUKEMIA, LIST, dataPath('human.go.tsv.gz'), dataPath('go-basic.obo.gz'));
  await press(page, 'Build a network of these genes');
  expectEdges(await shownEdges(page), referenceEdges('relate'));

  await page.mouse.click(...(await drawnNodes(page)).CD3D.screen);
  await page.keyboard.press('Delete');
  await fromMenu(page, 'Add a step', 'Drop small components');
  const pruned = await shownEdges(page);
  expect([...pruned.keys()].filter((edge) => edge.split(' ').includes('CD3D'))).toEqual([]);
  await press(page, 'Undo');
  await press(page, 'Undo');
  expect((await shownEdges(page)).size).toBe(708);
  await press(page, 'Redo');
  await press(page, 'Redo');
  expect(await shownEdges(page)).toEqual(pruned);

  await page.getByText('Modules and their labels').click();
  await choose(page, 'Modules are', 'Connected components');
  await expectPicture(page, picture(page));
  const { text: dot } = await exported(picture(page), 'DOT');
  const sets = (await exported(picture(page), 'GMT')).text
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t'));
  const linked = new Set([...pruned.keys()].flatMap((edge) => edge.split(/[ ;]/)));
  expect(new Set(sets.flatMap((set) => set.slice(2)))).toEqual(linked);
  const [module, , ...genes] = sets.find((set) => set.includes('HLA-DRA'));

  await fromMenu(page, 'Use Modules of T_vs_B network', /^Enrich$/);
  await choose(page, 'List', module);
  await showPane(page, 'Table');
  const [best] = parseTsv((await exported(page.locator('.workspace-main'), 'TSV')).text);
  expect(best.name).toMatch(/MHC|antigen|adaptive immune/);
  expect(genes).toEqual(expect.arrayContaining(best.genes.split(/, ?/)));
  await page.getByRole('row').nth(1).click();
  await settled(page);

  await showPane(page, 'Hierarchy');
  await expectPicture(page, figure(page));
  await press(figure(page), 'Fill the window');
  expect(await figure(page).boundingBox()).toMatchObject(page.viewportSize());
  await press(figure(page), 'Back to the tab');
  const { text: dag } = await exported(figure(page), 'DOT');
  for (const pane of ['Heatmap', 'Point plot']) {
    await showPane(page, pane);
    await expectPicture(page, figure(page));
    expect((await exported(figure(page), 'SVG')).text).toContain(module);
  }

  await openTab(page, 'Network');
  const lit = Object.entries(await drawnNodes(page))
    .filter(([, { fill }]) => fill === '#d55e00')
    .flatMap(([node]) => node.split(';'));
  expect(lit).toEqual(expect.arrayContaining(best.genes.split(/, ?/)));
  expect(lit.length).toBeLessThan(linked.size / 4);

  test.skip(!hasGraphviz, 'Graphviz is not installed.');
  expect(drawnByGraphviz('neato', dot).edges).toHaveLength(pruned.size);
  expect(drawnByGraphviz('dot', dag).objects.map(({ name }) => name)).toContain(best.term);
});
