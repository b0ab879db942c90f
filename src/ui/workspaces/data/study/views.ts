import type { ComponentType } from 'react';
import type { Step } from '../../../../project/model';
import { contrastStep } from '../../../../project/steps/study/contrast';
import { leaveOutStep } from '../../../../project/steps/study/leave-out';
import { prepareStep } from '../../../../project/steps/study/prepare';
import { sampleSheetStep } from '../../../../project/steps/study/sample-sheet';
import { transcriptsStep } from '../../../../project/steps/study/transcripts';
import { ContrastView } from './ContrastView';
import { LeaveOutView, PrepareView, SheetView, TranscriptsView } from './MatrixStep';

/** The view of each kind of step that works on a study. */
export const STUDY_VIEWS = new Map<string, ComponentType<{ step: Step }>>([
  [contrastStep.kind, ContrastView],
  [leaveOutStep.kind, LeaveOutView],
  [prepareStep.kind, PrepareView],
  [sampleSheetStep.kind, SheetView],
  [transcriptsStep.kind, TranscriptsView],
]);
