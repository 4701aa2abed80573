export async function checkMonth(): Promise<void> {}
