import type { Core, EventObject } from 'cytoscape';
import { useEffect, useEffectEvent } from 'react';

/** Calls the latest `handler` for these events, whose names have spaces between them. */
export function useEvents(
  cy: Core | undefined,
  events: string,
  handler: (view: Core, event: EventObject) => void,
): void {
  const handle = useEffectEvent(handler);
  useEffect(() => {
    if (!cy) return undefined;
    const onEvent = (event: EventObject): void => handle(cy, event);
    cy.on(events, onEvent);
    return () => void cy.off(events, onEvent);
  }, [cy, events]);
}
