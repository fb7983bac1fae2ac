import { type XmlElement, XmlReader } from '@crossledger/wire';

/** The root's name and attributes, from the start of a file. Nothing when that is not XML, or breaks off before it. */
export function xmlRoot(head: string): XmlElement | undefined {
  let root: XmlElement | undefined;
  const select = (element: XmlElement): 'skip' => {
    root = element;
    return 'skip';
  };
  try {
    new XmlReader({ name: 'The file', kind: 'file' }, { select }).write(head);
  } catch {
    // A fault past the root is for the format's reader to report, and one before it for `detectFormat`.
  }
  return root;
}
