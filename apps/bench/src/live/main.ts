// How many of a live model's answers each reader can use. `--texts=FILE` keeps the model's outputs,
// so that another run reads the same ones.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { flag } from '../flag';
import { printTable } from '../report';
import { collect, type Output } from './collect';
import { createReaders, type Reader } from './readers';
import { seededCases, tasks } from './tasks';

async function modelOutputs(file: string | undefined): Promise<Output[]> {
  if (file && existsSync(file)) return JSON.parse(readFileSync(file, 'utf8'));
  const outputs = await collect(seededCases(Number(flag('prompts') ?? 200)));
  if (file) writeFileSync(file, JSON.stringify(outputs, null, 2));
  return outputs;
}

/** The reader gave a value, and it passes the schema. Whether it is true is not asked. */
function isUsable(read: Reader, { text, task }: Output): boolean {
  try {
    return tasks[task]!.schema.safeParse(read(text, task)).success;
  } catch {
    return false;
  }
}

const outputs = await modelOutputs(flag('texts'));
const withBrace = outputs.filter(({ text }) => text.includes('{'));
const cutOff = outputs.filter((output) => output.cutOff);
console.log(
  `${outputs.length} outputs: ${withBrace.length} hold a brace, ${cutOff.length} were cut off\n`,
);
printTable(
  Object.entries(createReaders()).map(([name, read]) => {
    const usable = outputs.filter((output) => isUsable(read, output));
    return {
      Reader: name,
      Usable: usable.length,
      Share: `${Math.round((100 * usable.length) / outputs.length)}%`,
      'Of those, cut off': usable.filter((output) => output.cutOff).length,
    };
  }),
);
