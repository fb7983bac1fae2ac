/** The contract's `failRead` for a mock service, and the `fetch` that meets those faults. */
export function failingReads(mock) {
  let fault;

  // A request that is tried again has the same address and body.
  function mustFail({ write, url, body }) {
    if (fault === undefined || write) return false;
    const request = `${url} ${body}`;
    if (fault.readsLeft-- === 0) fault.request = request;
    return fault.request === request;
  }

  return {
    async fetch(input, init?) {
      const response = await mock.fetch(input, init);
      return mustFail(mock.requests.at(-1)) ? new Response('Unavailable.', { status: 503 }) : response;
    },
    failRead(after) {
      fault = { readsLeft: after };
      return () => {
        const wasMet = fault.request !== undefined;
        fault = undefined;
        return wasMet;
      };
    },
  };
}
