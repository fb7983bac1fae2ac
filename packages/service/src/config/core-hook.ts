import type { ResolveHook } from 'node:module';

/** A module hook: a connector that lies where `@crossledger/core` is not installed gets the command's own. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    const own = /^@?crossledger\/(core(?:\/adapter)?)$/.exec(specifier)?.[1];
    if (own === undefined) throw error;
    return next(`@crossledger/${own}`, { ...context, parentURL: import.meta.url });
  }
};
