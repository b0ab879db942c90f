// No unit test can reach another machine, even if it forgets to name the stand-in.
const { fetch } = globalThis;

globalThis.fetch = (address, options) => {
  const { hostname } = new URL(address.url ?? address);
  if (hostname && hostname !== '127.0.0.1') throw new Error(`A test asked for ${hostname}.`);
  return fetch(address, options);
};
