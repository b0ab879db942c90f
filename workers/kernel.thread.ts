import { parentPort, type MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { createKernel } from './wasm-kernel';

expose(createKernel(), nodeEndpoint(parentPort as MessagePort));
