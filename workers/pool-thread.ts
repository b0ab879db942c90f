import { splitter } from '../src/core/enrichment/gsea/multilevel';
import type { PoolThread } from '../src/core/pool';
import { createKernel } from './wasm-kernel';
import { createOverlapKernel } from './wasm-overlap';

export const createThread = (): PoolThread => ({ ...createKernel(), ...createOverlapKernel(), ...splitter });
