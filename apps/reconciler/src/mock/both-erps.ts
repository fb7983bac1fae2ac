import { compact } from '@crossledger/core/adapter';
import {
  createMockLedger,
  createMockNetvisor,
  createMockTwinfield,
  type MockLedgerOptions,
  type MockServer,
  startMockServer,
} from '@crossledger/mock';

/** The year of the sample company's books. */
export const SAMPLE_YEAR = 2025;

type CredentialsOf<Create extends () => { readonly credentials: object }> = ReturnType<Create>['credentials'];

export interface BothErps extends MockServer {
  /** The options for each adapter's factory. */
  readonly twinfield: CredentialsOf<typeof createMockTwinfield> & { readonly loginUrl: string };
  readonly netvisor: CredentialsOf<typeof createMockNetvisor> & {
    readonly baseUrl: string;
    readonly currency?: string;
  };
}

export interface ServingOptions {
  readonly port?: number;
  readonly credits?: number;
  /** The seed of a schedule of faults. */
  readonly faults?: number;
  /** Netvisor's books, where they are not the same as Twinfield's. */
  readonly netvisorBooks?: MockLedgerOptions;
}

/** Serves both ERPs on one port, each with its own copy of the books. */
export async function serveBothErps(
  books: MockLedgerOptions,
  { port, credits, faults, netvisorBooks = books }: ServingOptions = {},
): Promise<BothErps> {
  const twinfield = createMockTwinfield({ ledger: createMockLedger(books), limits: { credits } });
  const netvisor = createMockNetvisor({ ledger: createMockLedger(netvisorBooks) });
  if (faults !== undefined) for (const mock of [twinfield, netvisor]) mock.scheduleFaults({ seed: faults });
  const server = await startMockServer([twinfield, netvisor], { port });
  return {
    ...server,
    twinfield: { ...twinfield.credentials, loginUrl: server.url },
    // Netvisor cannot be asked for its currency, so the connection has to say it.
    netvisor: compact({ ...netvisor.credentials, baseUrl: server.url, currency: netvisorBooks.company?.currency }),
  };
}
