import { setFlagsFromString } from 'node:v8';

const GROWTH_PERCENT = 30;

/** On a machine with memory to spare, V8 lets the heap grow to four times what is alive before it collects again. */
export function keepHeapSmall(): void {
  setFlagsFromString(`--heap-growing-percent=${GROWTH_PERCENT}`);
}
