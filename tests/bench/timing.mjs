/** Microseconds a call: the best of several runs of about a fifth of a second, after as many to warm up. */
export function microseconds(call, runs = 4) {
  let best = Number.POSITIVE_INFINITY;
  for (let run = 0; run < 2 * runs; run++) {
    let calls = 0;
    let batch = 1;
    const start = performance.now();
    for (; performance.now() - start < 200; batch *= 2) {
      for (let i = 0; i < batch; i++) call();
      calls += batch;
    }
    if (run >= runs) best = Math.min(best, (1000 * (performance.now() - start)) / calls);
  }
  return best;
}
