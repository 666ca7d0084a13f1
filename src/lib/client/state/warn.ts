/** Tells a developer of a mistake. Call it only behind `DEV`. */
export function warn(message: string): void {
  console.warn(`[sveltekit-live-form] ${message}`);
}
