// AssemblyScript: the correlation kernel. It allocates nothing; ../wasm-kernel.ts lays its memory out.
export { bytesPerRow, configure } from './layout';
export { packRow } from './pack';
export { bytesPerPanel, makePanels, pairBlocks } from './screen';
export { widen } from './widen';
