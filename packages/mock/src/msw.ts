import { type HttpHandler, http } from 'msw';
import { DroppedConnection } from './server/network.js';
import { type MockService, ROUTES } from './server/service.js';

/** Handlers for msw's `setupServer`. They answer on the vendor's paths at any host, so real addresses work unchanged. */
export function mockHandlers(...services: readonly MockService[]): HttpHandler[] {
  const dropped = (error: unknown): Response => {
    if (error instanceof DroppedConnection) return Response.error();
    throw error;
  };
  return services.map((service) =>
    http.all(ROUTES[service.vendor], ({ request }) => service.fetch(request).catch(dropped)),
  );
}
