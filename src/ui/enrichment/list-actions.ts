import type { ListAction } from '../lists/actions';

export const enrichmentListActions: ListAction[] = [];
