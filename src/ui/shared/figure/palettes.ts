import { interpolateBlues, interpolateBrBG, interpolatePuOr, interpolateViridis, rgb } from 'd3';
import { strengthRamp } from '../../../core/drawing/significance-scale';
import { PALETTE } from '../../../core/drawing/style';
import { rampOf } from '../../../core/graph/picture/colours';

interface Palette {
  /** In the order of PALETTE, so that down stays cool and up stays warm. */
  groups: readonly string[];
  /** From light to dark. */
  strength(position: number): string;
  /** From below the middle to above it. */
  change(position: number): string;
}

// Paul Tol's muted and vibrant schemes, which he made for colour-blind readers, filled up from his others.
const OTHERS = {
  muted: {
    groups:
      '#332288 #ddcc77 #117733 #aa4499 #88ccee #cc6677 #999933 #6699cc #44aa99 #882255 #661100 #555555'.split(
        ' ',
      ),
    strength: interpolateBlues,
    change: (position) => interpolateBrBG(0.95 - 0.9 * position),
  },
  vivid: {
    groups:
      '#0077bb #ee7733 #009988 #ee3377 #33bbee #cc3311 #ccbb44 #004488 #228833 #aa3377 #997700 #555555'.split(
        ' ',
      ),
    strength: (position) => interpolateViridis(1 - position),
    change: (position) => interpolatePuOr(0.05 + 0.9 * position),
  },
} satisfies Record<string, Palette>;

export type PaletteName = 'usual' | keyof typeof OTHERS;

type Scale = [position: number, colour: string][];

const swapped = (colour: string, { groups }: Palette): string =>
  groups[(PALETTE as readonly string[]).indexOf(colour)] ?? colour;

function rescaled(scale: Scale, { strength, change }: Palette): Scale {
  const first = scale[0][1];
  const colourAt = first === strengthRamp(2)[0] ? strength : first === rampOf('safe')[0] ? change : undefined;
  return colourAt ? scale.map(([position]) => [position, rgb(colourAt(position)).formatHex()]) : scale;
}

function recolour(value: unknown, palette: Palette, key: string): unknown {
  const holdsColours = /colou?r|fill|stroke/.test(key);
  if (typeof value === 'string') return holdsColours ? swapped(value, palette) : value;
  if (Array.isArray(value)) {
    if (key === 'colorscale') return rescaled(value as Scale, palette);
    const isFlat = !holdsColours && typeof value[0] !== 'object';
    return isFlat ? value : value.map((each) => recolour(each, palette, key));
  }
  if (typeof value !== 'object' || value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([own, part]) => [own, recolour(part, palette, own)]));
}

/** A plot or a scene in another palette. Figures are made in the usual one, and recoloured as they are drawn. */
export function recoloured<T>(drawn: T, name: PaletteName): T {
  return name === 'usual' ? drawn : (recolour(drawn, OTHERS[name], '') as T);
}

export function recolouredSvg(svg: string, name: PaletteName): string {
  if (name === 'usual') return svg;
  return svg.replace(/(?<= (?:fill|stroke)=")#[0-9a-f]{6}(?=")/g, (colour) => swapped(colour, OTHERS[name]));
}
