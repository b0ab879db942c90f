import type { ReactElement } from 'react';
import { Empty } from '../parts/Empty';

export default function EnrichmentTab(): ReactElement {
  return <Empty title="Nothing to show yet" />;
}
