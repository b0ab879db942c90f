import type { ComponentType } from 'react';
import { UserError } from '../../core/errors';
import type { Project } from '../../project/model';
import type { Figure } from './figure/figure';
import type { ListAction } from './lists/actions';
import type { NextStep, Situation } from './start/next-steps';
import type { TabName } from './state/view';

type Lazy<T> = () => Promise<{ default: T }>;

/** All that a workspace adds to the app. Its parts are loaded when first needed. */
export interface WorkspaceDefinition {
  name: TabName;
  tab: Lazy<ComponentType>;
  /** For the report and "Export all". */
  figures: Lazy<(project: Project) => Promise<Figure[]>>;
  /** What was found, a sentence each, with which the report opens. */
  findings?: Lazy<(project: Project) => Promise<string[]>>;
  /** For the menu of every gene list. */
  listActions: Lazy<ListAction[]>;
  /** For the buttons that follow a dropped file. */
  nextSteps?: Lazy<(situation: Situation) => NextStep[]>;
}

interface Offers {
  listActions: ListAction[];
  nextSteps: ((situation: Situation) => NextStep[])[];
}

let offers: Offers = { listActions: [], nextSteps: [] };

async function loaded<T>(parts: (Lazy<T> | undefined)[]): Promise<T[]> {
  return Promise.all(parts.flatMap((part) => part?.().then((module) => module.default) ?? []));
}

/** The shell awaits this before it shows a view that offers list actions or next steps. */
export async function collectOffers(workspaces: WorkspaceDefinition[]): Promise<void> {
  const [listActions, nextSteps] = await Promise.all([
    loaded(workspaces.map((workspace) => workspace.listActions)),
    loaded(workspaces.map((workspace) => workspace.nextSteps)),
  ]);
  offers = { listActions: listActions.flat(), nextSteps };
}

const byRank = <T extends { rank: number }>(all: T[]): T[] => all.toSorted((a, b) => a.rank - b.rank);

export function listActions(): ListAction[] {
  return byRank(offers.listActions);
}

/** The likeliest first. */
export function nextSteps(situation: Situation): NextStep[] {
  return byRank(offers.nextSteps.flatMap((stepsFor) => stepsFor(situation)));
}

export async function allFigures(workspaces: WorkspaceDefinition[], project: Project): Promise<Figure[]> {
  const sources = await loaded(workspaces.map((workspace) => workspace.figures));
  return (await Promise.all(sources.map((figures) => figures(project)))).flat();
}

export async function allFindings(workspaces: WorkspaceDefinition[], project: Project): Promise<string[]> {
  const sources = await loaded(workspaces.map((workspace) => workspace.findings));
  return (await Promise.all(sources.map((findings) => findings(project)))).flat();
}

/** Each step's findings. One that fails has none, and the methods name it. */
export async function findingsOf<S>(steps: S[], found: (step: S) => Promise<string[]>): Promise<string[]> {
  const orNone = (error: unknown): string[] => {
    if (error instanceof UserError) return [];
    throw error;
  };
  return (await Promise.all(steps.map((step) => found(step).catch(orNone)))).flat();
}
