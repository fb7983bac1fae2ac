import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = 30;
const READER_MEGABYTES = 80;

/** On a machine with memory to spare, V8 lets the heap grow to four times what is alive before it collects again. */
export function keepHeapSmall(): void {
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
  // This reaches only the threads that read large files. They start small, and would otherwise collect all the time.
  setFlagsFromString(`--initial-old-space-size=${READER_MEGABYTES}`);
}
