export function launchOptions(): { executablePath: string | undefined; args: string[] };
export function which(...names: string[]): string | undefined;
export function aptInstall(...packages: string[]): boolean;
