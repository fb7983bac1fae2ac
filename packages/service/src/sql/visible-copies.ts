import type { QueryOptions } from '@crossledger/warehouse';
import { loadConfig } from '../config/config.js';
import { isOfOtherBooks } from '../connections/copies.js';
import type { Context } from '../context.js';

/** With a config, only its connections count: the copy that a renamed one left behind would double every total. */
export async function visibleCopies(context: Context): Promise<Pick<QueryOptions, 'include'> & { warn(): void }> {
  const config = await loadConfig(context);
  const missing = new Set(config?.connections.keys());
  const unknown: string[] = [];
  return {
    include(copy) {
      if (config === undefined) return true;
      if (!config.connections.has(copy.name)) unknown.push(copy.name);
      return !isOfOtherBooks(context, config, copy) && missing.delete(copy.name);
    },
    warn() {
      const say = (names: readonly string[], why: string): unknown =>
        names.length > 0 && context.listener.tell(`Warning: left out ${why}: ${names.join(', ')}.`);
      say([...missing], 'until `crossledger sync` has copied them');
      say(unknown.splice(0), 'since the config no longer has them');
      missing.clear();
    },
  };
}
