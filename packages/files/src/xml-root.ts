import { type XmlElement, XmlReader } from '@crossledger/wire';

/** The root's name and attributes, from the start of a file. Nothing when that is not XML. */
export function xmlRoot(head: string): XmlElement | undefined {
  if (!head.trimStart().startsWith('<')) return undefined;
  let root: XmlElement | undefined;
  const select = (element: XmlElement): 'skip' => {
    root = element;
    return 'skip';
  };
  try {
    // A DTD is passed over here, so that the format's own reader refuses it with the file's name and line.
    new XmlReader({ name: 'The file', kind: 'file' }, { select }).write(head.replace(/<!(?!--)[^<>]*>?|\]\s*>/g, ''));
  } catch {
    // Faults past the root are for that reader too; with one before it, there is no root to give.
  }
  return root;
}
