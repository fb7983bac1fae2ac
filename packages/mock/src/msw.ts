import { type HttpHandler, http } from 'msw';
import { type MockService, ROUTES } from './server/service.js';

/** Handlers for msw's `setupServer`. They answer on the vendor's paths at any host, so real addresses work unchanged. */
export function mockHandlers(...services: readonly MockService[]): HttpHandler[] {
  return services.map((service) => http.all(ROUTES[service.vendor], ({ request }) => service.fetch(request)));
}
