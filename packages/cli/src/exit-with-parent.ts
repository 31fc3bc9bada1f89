// Preloaded into the apps and the worker. If the supervisor is killed outright, its channel closes,
// and this stops them from holding their ports against the next start.
process.once('disconnect', () => {
  process.kill(process.pid, 'SIGTERM');
  setTimeout(() => process.exit(1), 5000).unref();
});
process.channel?.unref();
