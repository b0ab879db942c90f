import { renderDot } from '../../workers/render-dot';
import { textSource } from '../../src/core/formats/source';
import { Engine } from '../../src/project/engine';
import { localPool } from './correlation';
import { dataPath, sourceOf } from './files';

/** An engine in this thread. An input that is not bundled has its text as its `content`. */
export function testEngine() {
  const engine = new Engine({
    pool: localPool(),
    graphviz: renderDot,
    open: async (input) =>
      input.bundled ? sourceOf(dataPath(input.bundled)) : textSource(input.name, input.content),
  });
  return { engine, run: async (project, work) => (await engine.run(project, work)).value };
}

export const textInput = (id, kind, text, name = id) => ({
  id,
  name,
  kind,
  options: {},
  content: text,
  size: text.length,
});
