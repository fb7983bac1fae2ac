export { createNetvisor } from './netvisor.js';
export type { NetvisorOptions } from './options.js';
