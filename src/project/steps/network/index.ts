import type { StepDefinition } from '../../step';

export const networkSteps: StepDefinition[] = [];
