import { CrossledgerError } from '@crossledger/core';

export function badConfig(message: string, hint: string): CrossledgerError {
  return new CrossledgerError('invalid-config', message, { hint });
}
