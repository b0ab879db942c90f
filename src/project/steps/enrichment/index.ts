import type { StepDefinition } from '../../step';
import { enrichmentStep } from './enrichment';

export const enrichmentSteps: StepDefinition[] = [enrichmentStep];
