import { once } from 'node:events';
import { createServer } from 'node:http';
import { CrossledgerError } from '@crossledger/core';
import { getRequestListener } from '@hono/node-server';
import { DroppedConnection } from './network.js';
import { type MockService, ROUTES } from './service.js';

export interface MockServer {
  /** Twinfield's `loginUrl` and Netvisor's `baseUrl`. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves mocks on 127.0.0.1, on a free port unless one is given. */
export async function startMockServer(
  services: readonly MockService[],
  { port = 0 }: { readonly port?: number | undefined } = {},
): Promise<MockServer> {
  const answer = async (
    request: Request,
    { outgoing }: { readonly outgoing: { destroy(): unknown } },
  ): Promise<Response> => {
    const service = services.find(({ vendor }) => ROUTES[vendor].test(request.url));
    if (service === undefined) return new Response('Not found', { status: 404 });
    return service.fetch(request).catch((error: unknown) => {
      if (!(error instanceof DroppedConnection)) throw error;
      outgoing.destroy();
      return new Response();
    });
  };
  const server = createServer(getRequestListener(answer, { overrideGlobalObjects: false }));
  try {
    await once(server.listen(port, '127.0.0.1'), 'listening');
  } catch (cause) {
    const taken = cause instanceof Error && 'code' in cause && cause.code === 'EADDRINUSE';
    throw new CrossledgerError('invalid-input', `Cannot listen on port ${port}: ${taken ? 'it is in use' : cause}.`, {
      hint: 'Choose another port, or 0 for any free one.',
      cause,
    });
  }
  const address = server.address();
  return {
    url: `http://127.0.0.1:${typeof address === 'object' && address ? address.port : port}`,
    async close() {
      const closed = once(server.close(), 'close');
      server.closeAllConnections();
      await closed;
    },
  };
}
