import { parentPort, type MessagePort } from 'node:worker_threads';
import { expose } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { createThread } from './pool-thread';

expose(createThread(), nodeEndpoint(parentPort as MessagePort));
