import type { ListAction } from '../lists/actions';

export const compareListActions: ListAction[] = [];
