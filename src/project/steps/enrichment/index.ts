import type { StepDefinition } from '../../step';

export const enrichmentSteps: StepDefinition[] = [];
