import type { StepDefinition } from '../../step';
import { comparisonStep } from './comparison';

export const compareSteps: StepDefinition[] = [comparisonStep];
