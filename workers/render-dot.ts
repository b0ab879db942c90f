export async function renderDot(dot: string, engine: string, format: string): Promise<string> {
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { engine, format });
}

/** X11's names are Graphviz's to know. */
export async function knowsColour(colour: string): Promise<boolean> {
  const { instance } = await import('@viz-js/viz');
  const { errors } = (await instance()).render(
    { nodes: [{ name: 'a', attributes: { color: colour } }] },
    { format: 'svg' },
  );
  return /^[\w# ]+$/.test(colour) && errors.length === 0;
}
