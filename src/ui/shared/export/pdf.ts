import { jsPDF } from 'jspdf';
import { svg2pdf } from 'svg2pdf.js';
import { POINTS_PER_PIXEL, sizeOf } from '../figure/printed';

const SVG = 'http://www.w3.org/2000/svg';
const LARGEST_PAGE = 14_400;
const OVERSAMPLING = 8;
const BEYOND_WINDOWS_1252 = /[^\s -~\u00a0-\u00ff–—‘’“”•…]/;

/** PDF's built-in fonts have Western letters only, so a text with others goes in as a sharp picture. */
function pictureOf(text: SVGTextElement): SVGImageElement {
  const { x, y, width, height } = text.getBBox();
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(width * OVERSAMPLING) || 1,
    height: Math.ceil(height * OVERSAMPLING) || 1,
  });
  const pen = canvas.getContext('2d') as CanvasRenderingContext2D;
  pen.setTransform(OVERSAMPLING, 0, 0, OVERSAMPLING, -x * OVERSAMPLING, -y * OVERSAMPLING);
  const runs = document.createTreeWalker(text, NodeFilter.SHOW_TEXT);
  let at = 0;
  for (let run = runs.nextNode(); run && at < text.getNumberOfChars(); run = runs.nextNode()) {
    const style = getComputedStyle(run.parentElement as Element);
    if (run.parentElement?.localName === 'title') continue;
    const start = text.getStartPositionOfChar(at);
    pen.font = `${style.fontStyle} ${style.fontWeight} ${style.fontSize} ${style.fontFamily}`;
    pen.fillStyle = style.fill === 'none' ? 'transparent' : style.fill;
    pen.textBaseline = /middle|central/.test(style.dominantBaseline) ? 'middle' : 'alphabetic';
    pen.fillText(run.textContent ?? '', start.x, start.y);
    at += run.textContent?.length ?? 0;
  }
  const image = document.createElementNS(SVG, 'image');
  const attributes = {
    x,
    y,
    width,
    height,
    href: canvas.toDataURL(),
    transform: text.getAttribute('transform') ?? '',
  };
  for (const [name, value] of Object.entries(attributes))
    if (value !== '') image.setAttribute(name, String(value));
  return image;
}

function withWesternText(root: Element): void {
  const runs = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let run = runs.nextNode(); run; run = runs.nextNode()) {
    run.textContent = (run.textContent ?? '').replaceAll('\u2212', '-').replaceAll('\u200b', '');
  }
  const foreign = [...root.querySelectorAll('text')].filter((text) =>
    BEYOND_WINDOWS_1252.test(text.textContent),
  );
  foreign.map(pictureOf).forEach((picture, i) => foreign[i].replaceWith(picture));
}

export async function svgToPdf(svg: string): Promise<Blob> {
  const root = new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;
  const pixels = sizeOf(root);
  const scale = Math.min(POINTS_PER_PIXEL, LARGEST_PAGE / Math.max(...pixels));
  const [width, height] = pixels.map((side) => side * scale);
  if (!root.hasAttribute('viewBox')) root.setAttribute('viewBox', `0 0 ${pixels.join(' ')}`);
  ['width', 'height'].forEach((side, i) => root.setAttribute(side, String(pixels[i])));
  // Texts can be measured only in the page.
  const stage = Object.assign(document.createElement('div'), { inert: true });
  stage.style.cssText = 'position: fixed; left: -100000px; top: 0';
  document.body.append(stage);
  stage.append(root);
  try {
    withWesternText(root);
    const pdf = new jsPDF({
      unit: 'pt',
      format: [width, height],
      orientation: width > height ? 'landscape' : 'portrait',
      compress: true,
    });
    await svg2pdf(root, pdf, { width, height });
    return pdf.output('blob');
  } finally {
    stage.remove();
  }
}
