import { expose } from 'comlink';
import { renderDot } from './render-dot';
import { announceLife } from './supervise';

announceLife();
expose(renderDot);
