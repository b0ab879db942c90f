import { expose } from 'comlink';
import { announceLife } from './supervise';
import { createThread } from './pool-thread';

announceLife();
expose(createThread());
