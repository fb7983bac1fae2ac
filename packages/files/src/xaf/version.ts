import { xmlRoot } from '../xml/root.js';

/** The version of the audit file that starts with `head`. Nothing for any other file. */
export function xafVersion(head: string): string | undefined {
  const root = xmlRoot(head);
  if (root?.name !== 'auditfile') return undefined;
  const clair = /auditfileVersion>\s*CLAIR(\d)/i.exec(head);
  if (clair) return `${clair[1]}.0`;

  for (const [name, value] of Object.entries(root.attributes)) {
    const stated = name.startsWith('xmlns') && /(?:XAF[/_]|AuditfileFinancieel)(\d\.\d)/i.exec(value)?.[1];
    if (stated) return stated;
  }
  // Exporters write wrong namespaces or none. Then the names that only one version has must tell.
  if (/[<:](Commercenr|RGScode)>/.test(head)) return '4.0';
  return /[<:](auditfileVersion|productID)>/.test(head) ? '2.0' : '3.2';
}
