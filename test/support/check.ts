/** Runs one named check and reports it. A failure fails the script, but lets the later checks run. */
export async function check(title: string, work: () => unknown): Promise<void> {
  const started = performance.now();
  try {
    await work();
    console.log(`ok      ${title} (${((performance.now() - started) / 1000).toFixed(1)} s)`);
  } catch (error) {
    console.error(`FAILED  ${title}\n`, error);
    process.exitCode = 1;
  }
}
