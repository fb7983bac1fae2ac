export { createMockLedger, type MockLedger, type MockLedgerOptions } from './ledger/mock-ledger.js';
export { sampleJournals } from './ledger/sample-journals.js';
export { createMockNetvisor } from './netvisor/service.js';
export { type MockServer, startMockServer } from './server/http-server.js';
export type { MockService } from './server/service.js';
export { createMockTwinfield } from './twinfield/service.js';
