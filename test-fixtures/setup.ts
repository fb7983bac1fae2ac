import { Socket } from 'node:net';
import fc from 'fast-check';

fc.configureGlobal({ seed: 20260101, numRuns: 200 });

// A test that forgets its mock must fail here, and not reach a vendor's default address.
// This runs before each test file, and files share a process, so the guard wraps the original and not itself.
const UNGUARDED = Symbol.for('crossledger.unguardedConnect');
Socket[UNGUARDED] ??= Socket.prototype.connect;
const connect = Socket[UNGUARDED];
Socket.prototype.connect = function (...args) {
  const [first, second] = Array.isArray(args[0]) ? args[0] : args;
  const host = (typeof first === 'object' ? first.host : typeof second === 'string' && second) || 'localhost';
  if (!/^(localhost|127\.\d+\.\d+\.\d+|::1)$/.test(host)) throw new Error(`Tests talk to loopback only, not ${host}`);
  return connect.apply(this, args);
};
