// Preloaded into a measured process, which then reports its peak resident size in kB.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
