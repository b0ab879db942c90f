import type { ReactElement } from 'react';
import { Empty } from '../parts/Empty';

export function HeatmapPane(): ReactElement {
  return <Empty title="Select a module" />;
}
