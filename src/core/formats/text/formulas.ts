import { counted, listed } from '../../wording';
import type { Notes } from './notes';
import type { Archive } from './zip';

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };
const FORMULA = /<c r="([A-Z]+\d+)"([^>]*)><f(?: [^>]*)?(?:\/>|>[^<]*<\/f>)(?:<v>([^<]*))?/g;
const REMEDY = 'Open the workbook in a spreadsheet program, and save it again.';

/** A member's text, in pieces that end after a row. */
async function* piecesOf(archive: Archive, path: string): AsyncGenerator<string> {
  if (!archive.members.some(({ name }) => name === path)) return;
  const decoder = new TextDecoder();
  let rest = '';
  for await (const chunk of archive.open(path)) {
    const text = decoder.decode(chunk, { stream: true });
    const end = text.lastIndexOf('</row>');
    if (end >= 0) yield rest + text.slice(0, end);
    rest = end >= 0 ? text.slice(end) : rest + text;
  }
  yield rest;
}

/** The value of `wanted` in the element of an XML member whose attribute `known` is `value`. */
async function lookUp(
  archive: Archive,
  path: string,
  known: string,
  value: string,
  wanted: string,
): Promise<string> {
  const attribute = (element: string, name: string): string =>
    (new RegExp(`[ :]${name}="([^"]*)"`).exec(element)?.[1] ?? '').replace(
      /&(amp|lt|gt|quot|apos);/g,
      (_, entity: string) => ENTITIES[entity],
    );
  for await (const text of piecesOf(archive, path)) {
    const element = text.split('<').find((each) => attribute(each, known) === value);
    if (element) return attribute(element, wanted);
  }
  return '';
}

/** Scripts write formulas without working them out: openpyxl stores no value, and XlsxWriter stores 0. */
export async function checkFormulas(archive: Archive, sheet: string, notes: Notes): Promise<void> {
  const id = await lookUp(archive, 'xl/workbook.xml', 'name', sheet, 'id');
  const target = await lookUp(archive, 'xl/_rels/workbook.xml.rels', 'Id', id, 'Target');
  const empty: string[] = [];
  let [formulas, zeros] = [0, 0];
  for await (const text of piecesOf(archive, target.startsWith('/') ? target.slice(1) : `xl/${target}`)) {
    if (!text.includes('<f')) continue;
    for (const [, cell, attributes, value] of text.matchAll(FORMULA)) {
      formulas++;
      if (value === '0') zeros++;
      else if (!value && !attributes.includes('t="str"')) empty.push(cell);
    }
  }
  if (empty.length > 0)
    notes.warn(
      `The formulas of ${counted(empty.length, 'cell')} (${listed(empty, 3)}) have no stored values, and were read as missing. ${REMEDY}`,
    );
  if (zeros > 4 && zeros === formulas)
    notes.doubt(
      `All ${formulas} formulas have the stored value 0, as if they had never been worked out. ${REMEDY}`,
    );
}
