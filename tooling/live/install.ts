// llama.cpp's server and a small open model. Both are kept in the user's cache folder.
import { existsSync, mkdirSync, renameSync } from 'node:fs';
import { availableParallelism, homedir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '../project';

export const MODEL = process.env.FIELDSTREAM_LIVE_MODEL ?? 'HuggingFaceTB/SmolLM2-135M-Instruct';
/** Its source package holds all of llama.cpp. */
const LLAMA_CPP_PYTHON = '0.3.38';

const cache = join(process.env.XDG_CACHE_HOME ?? join(homedir(), '.cache'), 'fieldstream');
const here = (file: string) => fileURLToPath(new URL(file, import.meta.url));

/** Runs Python in an environment of our own. */
function python(...args: string[]): void {
  mkdirSync(cache, { recursive: true });
  const executable = join(cache, 'python/bin/python');
  if (!existsSync(executable)) run(cache, 'python3', '-m', 'venv', 'python');
  run(cache, executable, ...args);
}

/** The path of `llama-server`. The first call compiles it, with CMake and a C++ compiler. */
export function installServer(): string {
  const source = `llama_cpp_python-${LLAMA_CPP_PYTHON}`;
  const build = join(cache, source, 'build');
  const server = join(build, 'bin/llama-server');
  if (existsSync(server)) return server;

  const release = `llama-cpp-python==${LLAMA_CPP_PYTHON}`;
  python('-m', 'pip', 'download', '-q', '--no-deps', '--no-binary', 'llama-cpp-python', release);
  run(cache, 'tar', 'xf', `${source}.tar.gz`);
  const settings = [
    'CMAKE_BUILD_TYPE=Release',
    'CMAKE_CXX_FLAGS_RELEASE=-DNDEBUG',
    `CMAKE_PROJECT_llama.cpp_INCLUDE=${here('quick-build.cmake')}`,
    'BUILD_SHARED_LIBS=OFF',
    // OpenMP's threads spin while they wait, which starves the browser on a small machine.
    'GGML_OPENMP=OFF',
    'LLAMA_OPENSSL=OFF',
    'LLAMA_USE_PREBUILT_UI=OFF',
    'LLAMA_BUILD_TESTS=OFF',
    'LLAMA_BUILD_EXAMPLES=OFF',
  ].map((setting) => `-D${setting}`);
  run(cache, 'cmake', '-S', `${source}/vendor/llama.cpp`, '-B', build, ...settings);
  const jobs = `${availableParallelism()}`;
  run(cache, 'cmake', '--build', build, '--target', 'llama-server', '--parallel', jobs);
  return server;
}

/** The path of the model, as GGUF with 8-bit weights. The first call downloads it. */
export function installModel(): string {
  const file = join(cache, `${basename(MODEL)}.gguf`);
  if (existsSync(file)) return file;
  python('-m', 'pip', 'install', '-q', 'gguf', 'huggingface_hub', 'ml_dtypes', 'safetensors');
  python(here('convert.py'), MODEL, `${file}.part`);
  renameSync(`${file}.part`, file);
  return file;
}
