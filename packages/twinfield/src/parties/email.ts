const LOCAL_PART = /^[A-Za-z0-9!#$%&'*+\-/=?^_`{|}~.]+$/;
const DOMAIN_LABEL = /^[A-Za-z0-9_-]+$/;

/** Twinfield's own rule. Unlike the usual one, it allows two dots in a row before the `@`, and no quoted local part. */
export function isEmailAddress(text: string): boolean {
  const [local = '', domain, ...rest] = text.trim().split('@');
  if (domain === undefined || rest.length > 0 || local.startsWith('.') || local.endsWith('.')) return false;
  return LOCAL_PART.test(local) && domain.split('.').every((label) => DOMAIN_LABEL.test(label));
}
