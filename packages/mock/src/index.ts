export { createMockLedger, type MockLedger, type MockLedgerOptions } from './ledger/mock-ledger.js';
export { type MockServer, startMockServer } from './server/http-server.js';
export type { MockService } from './server/service.js';
