import { GCProfiler, getHeapStatistics, setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

const heapUsed = () => getHeapStatistics().used_heap_size;

/** The bytes that are still reachable, once finalisers have had their turn. */
export async function retainedBytes() {
  for (let pass = 0; pass < 3; pass++) {
    await new Promise((resolve) => setTimeout(resolve, 10));
    collectGarbage();
  }
  return heapUsed();
}

/** The bytes that one call allocates on the heap, whether or not they were collected meanwhile. */
export async function allocatedBytes(task) {
  const profiler = new GCProfiler();
  profiler.start();
  const before = heapUsed();
  await task();
  const grown = heapUsed() - before;
  const freed = ({ beforeGC, afterGC }) =>
    beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize;
  return profiler.stop().statistics.reduce((sum, collection) => sum + freed(collection), grown);
}
