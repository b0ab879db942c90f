export async function renderDot(dot: string, engine: string, format: string): Promise<string> {
  const { instance } = await import('@viz-js/viz');
  return (await instance()).renderString(dot, { engine, format });
}
