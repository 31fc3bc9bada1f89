// Preloaded into the apps and the worker. If the supervisor is killed outright, its channel closes,
// and this stops them from holding their ports against the next start.
process.once('disconnect', () => {
  process.kill(process.pid, 'SIGTERM');
  setTimeout(() => process.exit(1), 5000).unref();
});
process.channel?.unref();

// Processes that this one forks inherit its arguments, and need their own channels left alone.
process.execArgv = process.execArgv.filter((argument) => !argument.endsWith(import.meta.url));
