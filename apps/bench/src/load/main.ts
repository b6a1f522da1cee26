// Servers under load, over HTTP on loopback. This process is the clients.
import { parseArgs } from 'node:util';
import { runOneProcess } from './one-process';
import { runTwoInstances } from './two-instances';
import { RAMP_MS } from './workload';

const { values } = parseArgs({
  allowPositionals: true,
  options: {
    streams: { type: 'string', default: '1000' },
    'redis-streams': { type: 'string', default: '200' },
    seconds: { type: 'string', default: '20' },
  },
});
const [streams, redisStreams] = [Number(values.streams), Number(values['redis-streams'])];
const seconds = Number(values.seconds);
const isCount = (value: number) => Number.isInteger(value) && value >= 0;
if (!isCount(streams) || !isCount(redisStreams) || !(seconds * 1000 > RAMP_MS)) {
  const counts = 'Give --streams and --redis-streams as counts, where 0 leaves that run out';
  throw new Error(`${counts}, and --seconds above ${RAMP_MS / 1000}.`);
}

const misses = [
  ...(streams ? await runOneProcess(streams, seconds) : []),
  ...(redisStreams ? await runTwoInstances(redisStreams, seconds) : []),
];
for (const miss of misses) console.error(miss);
if (misses.length) process.exitCode = 1;
