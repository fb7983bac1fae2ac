export { noPostgres, startPostgres } from '../apps/bench/src/postgres.js';
