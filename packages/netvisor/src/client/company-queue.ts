import { createQueue, type Queue } from '@crossledger/core/adapter';

const busy = new Map<string, { readonly queue: Queue; calls: number }>();

/** Overlapping calls to one company cause errors in Netvisor, so all its ledgers in this process share a queue. */
export function companyQueue(baseUrl: string, organisationId: string): Queue {
  const key = `${baseUrl} ${organisationId}`;
  return async (task, signal) => {
    const company = busy.get(key) ?? { queue: createQueue(), calls: 0 };
    busy.set(key, company);
    company.calls++;
    try {
      return await company.queue(task, signal);
    } finally {
      if (--company.calls === 0) busy.delete(key);
    }
  };
}
