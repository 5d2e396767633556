/** Microseconds a call: the best of the batches of a second. Each is short, so that some escape the host's other work. */
export function microseconds(call) {
  let best = Number.POSITIVE_INFINITY;
  let batch = 1;
  for (const end = performance.now() + 1000; performance.now() < end; ) {
    const start = performance.now();
    for (let i = 0; i < batch; i++) call();
    const taken = performance.now() - start;
    best = Math.min(best, (1000 * taken) / batch);
    if (taken < 2) batch *= 2;
  }
  return best;
}
