import { placed, widthOfText, type Drawing, type Shape, type Text } from './shapes';

export type Key =
  | { label: string; fill: string; radius?: number }
  | { label: string; stroke: string; width: number }
  /** A colour scale between two labels. */
  | { label: string; ramp: string[]; middle: string; end: string };

export interface LegendEntry {
  title: string;
  keys: Key[];
}

const SIZE = 11;
const LEAST_LINE_HEIGHT = 21;
const RAMP_STEP = 3;
export const NODE_RIM = '#454c54';

/** A piece of a line, about y = 0. */
interface Piece {
  width: number;
  shapes: Shape[];
}

function words(text: string, x: number, bold = false): Piece {
  const shape: Text = { type: 'text', x, y: 0, text, size: SIZE, bold, start: true };
  return { width: x + widthOfText(shape), shapes: [shape] };
}

function keyPiece(key: Key): Piece {
  if ('ramp' in key) {
    const low = words(key.label, 0);
    const start = low.width + 4;
    const bar = key.ramp.map((fill, i): Shape => ({
      type: 'rectangle',
      x: start + i * RAMP_STEP,
      y: -7,
      width: RAMP_STEP + 0.5,
      height: 14,
      fill,
    }));
    const high = words(key.end, start + key.ramp.length * RAMP_STEP + 4);
    const middle: Shape = {
      type: 'text',
      x: start + (key.ramp.length * RAMP_STEP) / 2,
      y: 0,
      text: key.middle,
      size: SIZE,
    };
    return { width: high.width, shapes: [...low.shapes, ...bar, middle, ...high.shapes] };
  }
  const radius = 'fill' in key ? (key.radius ?? 5.5) : 9;
  const mark: Shape =
    'fill' in key
      ? { type: 'circle', x: radius, y: 0, radius, fill: key.fill, stroke: NODE_RIM }
      : { type: 'line', x: 0, y: 0, toX: 2 * radius, toY: 0, stroke: key.stroke, width: key.width };
  const label = words(key.label, 2 * radius + 3);
  return { width: label.width, shapes: [mark, ...label.shapes] };
}

/** Entries flow into lines of at most that width. An entry is broken only if no line can hold it. */
export function drawLegend(entries: readonly LegendEntry[], width: number): Drawing {
  const [KEY_GAP, ENTRY_GAP] = [8, 12];
  const radii = entries.flatMap(({ keys }) => keys.map((key) => ('fill' in key && key.radius) || 0));
  const lineHeight = Math.max(LEAST_LINE_HEIGHT, Math.ceil(2 * Math.max(0, ...radii)) + 2);
  const shapes: Shape[] = [];
  let [x, line, widest] = [0, 0, 0];
  for (const { title, keys } of entries) {
    const pieces = [words(title, 0, true), ...keys.map(keyPiece)];
    const whole = pieces.reduce((sum, piece) => sum + piece.width + KEY_GAP, 0);
    pieces.forEach((piece, i) => {
      if (x > 0 && x + (i === 0 ? whole : piece.width) > width) [x, line] = [0, line + 1];
      shapes.push(...piece.shapes.map((shape) => placed(shape, x + 1, (line + 0.5) * lineHeight)));
      x += piece.width + KEY_GAP;
      widest = Math.max(widest, x);
    });
    x += ENTRY_GAP;
  }
  return { width: widest, height: entries.length > 0 ? (line + 1) * lineHeight : 0, shapes };
}
