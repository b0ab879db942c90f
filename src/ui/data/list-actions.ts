import type { ListAction } from '../lists/actions';

export const dataListActions: ListAction[] = [];
