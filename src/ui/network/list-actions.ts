import type { ListAction } from '../lists/actions';

export const networkListActions: ListAction[] = [];
