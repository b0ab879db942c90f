import type { StepDefinition } from '../../step';

export const compareSteps: StepDefinition[] = [];
