export function bundleStyles(): string;
