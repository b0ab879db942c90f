import { dataPath, referencePath } from '../support/files';
import { edgesOfGraph } from '../support/graphs';
import { exported, reveal, settled } from './app';

export const LEUKEMIA = ['expression.tsv.gz', 'probes.tsv', 'samples.tsv'].map((name) =>
  dataPath(`leukemia.${name}`),
);
export const LIST = referencePath('coexpression/T_vs_B.list');

export const picture = (page) => page.locator('figure').filter({ has: page.locator('.network') });
export const details = (page) => page.getByRole('region', { name: 'Details' });
export const shownEdges = async (page) =>
  edgesOfGraph((await exported(picture(page), /^MACCU .graph$/)).text);

export async function press(scope, name) {
  await scope.getByRole('button', { name, exact: true }).click();
  await settled(scope.page?.() ?? scope);
}

export async function fromMenu(page, button, item) {
  await page.getByRole('button', { name: button, exact: true }).click();
  await page.getByRole('menuitem', { name: item }).click();
  await settled(page);
}

export async function showPane(page, name) {
  await settled(page);
  const shown = page.getByRole('radiogroup').getByText(name, { exact: true });
  if ((await shown.count()) > 0) await shown.click();
  else {
    await page.getByRole('button', { name: 'More views' }).click();
    await page.getByRole('menuitem', { name: new RegExp(`^${name}`) }).click();
  }
  await settled(page);
}

export async function setCutoff(page, cutoff) {
  await page.getByRole('textbox', { name: /^Cutoff/ }).fill(String(cutoff));
  await page.keyboard.press('Enter');
  await settled(page);
}

/** Adds an option to a field that takes several. */
export async function tick(page, label, option) {
  await reveal(page, label);
  await page.getByRole('combobox', { name: label, exact: true }).click({ force: true });
  await page.getByRole('option', { name: option }).click();
  await page.keyboard.press('Escape');
  await settled(page);
}

/** Each node that Cytoscape holds: its place in the model and on the screen, and its colour. */
export function drawnNodes(page) {
  return page.locator('.network-cytoscape').evaluate((stage) => {
    const { left, top } = stage.getBoundingClientRect();
    const nodes = stage._cyreg.cy.nodes().map((node) => {
      const { x, y } = node.renderedPosition();
      return [
        node.data('name'),
        { ...node.position(), screen: [left + x, top + y], fill: node.data('fill') },
      ];
    });
    return Object.fromEntries(nodes);
  });
}
