import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { readStdin } from '@pascalkit/command-line';

/** Reads a file, or stdin for `-`. A pipe has no size, so reading stops one byte past `maxSize` for the caller to refuse. */
export function readInput(path: string, maxSize: number): Promise<Uint8Array> {
  return path === '-' ? readStdin(maxSize) : buffer(createReadStream(path, { end: maxSize }));
}
