export { createMockLedger, type MockLedger, type MockLedgerOptions } from './ledger/mock-ledger.js';
export { sampleJournals } from './ledger/sample-journals.js';
export { createMockNetvisor, type MockNetvisor, type MockNetvisorOptions } from './netvisor/service.js';
export type { NetvisorVariants } from './netvisor/variants.js';
export type { Fault, FaultSchedule } from './server/faults.js';
export { type MockServer, startMockServer } from './server/http-server.js';
export type { MockRequest, MockService } from './server/service.js';
export { createMockTwinfield, type MockTwinfield, type MockTwinfieldOptions } from './twinfield/service.js';
export type { TwinfieldVariants } from './twinfield/variants.js';
