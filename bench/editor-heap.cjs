// Preloaded into the server: answers each message with the megabytes that survive a collection.
const { setTimeout } = require('node:timers/promises');

process.on('message', async () => {
  globalThis.gc();
  // Buffers are given back on another thread, some time after they were collected.
  await setTimeout(500);
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send((heapUsed + external) / 2 ** 20);
});
