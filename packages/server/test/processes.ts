import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../../..', import.meta.url));

/** A child process, with all that it has printed. */
export function launch(command: string, args: string[], cwd: string) {
  const child = spawn(command, args, { cwd, stdio: ['ignore', 'pipe', 'inherit'] });
  const run = { child, output: '', kill: () => kill(child), printed };
  child.stdout.on('data', (chunk) => (run.output += chunk));

  async function printed(pattern: RegExp): Promise<RegExpExecArray> {
    while (!pattern.test(run.output)) {
      if (child.stdout.closed) throw new Error(`${command} ended early: ${run.output}`);
      await new Promise((resolve) => setTimeout(resolve, 10));
    }
    return pattern.exec(run.output)!;
  }
  return run;
}

async function kill(child: ChildProcess): Promise<void> {
  if (child.kill('SIGKILL')) await once(child, 'exit');
}

/** Runs a script of this folder in a Node process of its own. */
export function startScript(name: string, ...args: string[]) {
  const file = fileURLToPath(new URL(name, import.meta.url));
  return launch(process.execPath, ['--import', 'tsx', file, ...args], root);
}
