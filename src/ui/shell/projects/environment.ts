import { notify } from '../../shared/state/notices';

// The smallest module with a SIMD instruction: a function that gives i8x16.splat(0).
const SIMD_MODULE = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];
const OFFLINE_DELAY_MS = 1500;

export function checkBrowser(): void {
  if (globalThis.WebAssembly?.validate(Uint8Array.from(SIMD_MODULE))) return;
  notify(
    'This browser lacks WebAssembly SIMD, so it cannot build networks. Use a current Chrome, Edge, Firefox or Safari.',
    'warning',
  );
}

/** Caches the app for use without a network. A new version waits until all of the app's tabs are closed. */
export function keepOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  const register = async (): Promise<void> => {
    const registration = await navigator.serviceWorker.register('./sw.js');
    const announce = (): void => {
      if (registration.waiting && registration.active)
        notify('A new version of GeneTrawl is ready. It starts once you have closed all its tabs.');
    };
    registration.onupdatefound = () => registration.installing?.addEventListener('statechange', announce);
    announce();
  };
  // After the first screen has what it needs. Where it is refused, the app works as before, online.
  setTimeout(() => void register().catch(() => {}), OFFLINE_DELAY_MS);
}
