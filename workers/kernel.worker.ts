import { expose } from 'comlink';
import { announceLife } from './supervise';
import { createKernel } from './wasm-kernel';

announceLife();
expose(createKernel());
