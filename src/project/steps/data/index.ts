import type { StepDefinition } from '../../step';

export const dataSteps: StepDefinition[] = [];
