export async function checkMatrix(): Promise<void> {}
