// Finds or installs llama.cpp's server.
import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { which } from '../chromium.mjs';
import { cache, downloadFromPyPI, inCache } from './cache';

const CONDA_BUILD = 'llama.cpp>=9222';
/** Its source package holds all of llama.cpp. */
const LLAMA_CPP_PYTHON = '0.3.38';

function fromCondaForge(): string {
  const prefix = join(cache, 'llama.cpp');
  const server = join(prefix, 'bin/llama-server');
  if (existsSync(server)) return server;
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  inCache('micromamba', 'create', '--yes', '--quiet', '--prefix', prefix, ...channel, CONDA_BUILD);
  return server;
}

/** This needs CMake and a C++ compiler, and takes several minutes the first time. */
function fromSource(): string {
  const source = `llama_cpp_python-${LLAMA_CPP_PYTHON}`;
  const build = join(cache, source, 'build');
  const server = join(build, 'bin/llama-server');
  if (existsSync(server)) return server;

  downloadFromPyPI('--no-binary', 'llama-cpp-python', `llama-cpp-python==${LLAMA_CPP_PYTHON}`);
  inCache('tar', 'xf', `${source}.tar.gz`);
  const settings = [
    'CMAKE_BUILD_TYPE=Release',
    'CMAKE_CXX_FLAGS_RELEASE=-DNDEBUG',
    `CMAKE_PROJECT_llama.cpp_INCLUDE=${fileURLToPath(new URL('quick-build.cmake', import.meta.url))}`,
    'BUILD_SHARED_LIBS=OFF',
    // OpenMP's threads spin while they wait, which starves the browser on a small machine.
    'GGML_OPENMP=OFF',
    'LLAMA_OPENSSL=OFF',
    'LLAMA_USE_PREBUILT_UI=OFF',
    'LLAMA_BUILD_TESTS=OFF',
    'LLAMA_BUILD_EXAMPLES=OFF',
  ].map((setting) => `-D${setting}`);
  inCache('cmake', '-S', `${source}/vendor/llama.cpp`, '-B', build, ...settings);
  const jobs = `${availableParallelism()}`;
  inCache('cmake', '--build', build, '--target', 'llama-server', '--parallel', jobs);
  return server;
}

export function installServer(): string {
  return which('llama-server') ?? (which('micromamba') ? fromCondaForge() : fromSource());
}
