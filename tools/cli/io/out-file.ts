// `--out`: the result is written beside the file and then takes its place, so the file is never cut short.

import { randomBytes } from "node:crypto";
import { constants, createReadStream, fstatSync, rmSync, type Stats, statSync } from "node:fs";
import { access, type FileHandle, open, readlink, realpath, rename, stat, writeFile } from "node:fs/promises";
import { tmpdir } from "node:os";
import { basename, dirname, isAbsolute, join, resolve, sep } from "node:path";
import { Writable } from "node:stream";
import { systemProblem } from "../problem.js";
import { Output } from "./output.js";

/** Names for a stream that the shell has opened. Renaming over the file behind one would cut it off from that stream. */
const DESCRIPTOR = /^\/dev\/(?:std(?:out|err)$|fd\/)|^\/proc\/\w+\/fd\//;
const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** A folder that takes no new file, or a file that is a mount point, can still be written in place. */
const NO_RENAMING = ["EACCES", "EPERM", "EROFS", "EBUSY", "EXDEV"];

const codeOf = (error: unknown) => (error as NodeJS.ErrnoException).code ?? "";

/** Whether a path names the same file as an input's path or descriptor, through any links. */
export function isSameFile(path: string, input: string | number): boolean {
  try {
    const out = statSync(path, { bigint: true });
    const read = typeof input === "number" ? fstatSync(input, { bigint: true }) : statSync(input, { bigint: true });
    return out.isFile() && out.ino === read.ino && out.dev === read.dev;
  } catch {
    return typeof input === "string" && resolve(path) === resolve(input);
  }
}

/**
 * Gives `write` an output, and makes that the file's content if `write` gives true. A device or a pipe takes the
 * output as it comes. The result says whether anything was written.
 */
export async function replaceFile(path: string, write: (output: Output) => Promise<boolean>): Promise<boolean> {
  const failing = (error: unknown): never => {
    throw systemProblem(`write ${path}`, error);
  };
  const old = await stat(path).catch((error) => (codeOf(error) === "ENOENT" ? undefined : failing(error)));
  if (DESCRIPTOR.test(resolve(path)) || (old && !old.isFile())) {
    const handle = await open(path, "a").catch(failing);
    await write(outputTo(handle, path)).finally(() => handle.close());
    return true;
  }
  // Renaming asks nothing of the file itself, and would replace one that is read-only.
  if (old) await access(path, constants.W_OK).catch(failing);
  const target = await followLinks(path).catch(failing);
  const draft = await openDraft(dirname(target), old)
    .catch((error) => (old && NO_RENAMING.includes(codeOf(error)) ? openDraft(tmpdir(), old) : Promise.reject(error)))
    .catch(failing);
  const discard = () => rmSync(draft.path, { force: true });
  const interrupted = (signal: NodeJS.Signals) => {
    discard();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, interrupted);
  try {
    const isWhole = await write(outputTo(draft.handle, path));
    if (isWhole) await putInPlace(draft, target, old).catch(failing);
    return isWhole;
  } finally {
    await draft.handle.close();
    discard();
    for (const signal of SIGNALS) process.off(signal, interrupted);
  }
}

function outputTo(handle: FileHandle, name: string): Output {
  const stream = new Writable({ write: (chunk, _, done) => void handle.writeFile(chunk).then(() => done(), done) });
  return new Output(stream, name);
}

/** A link stays a link, even where the file that it names is yet to be made. */
async function followLinks(path: string): Promise<string> {
  if (/[/\\]$/.test(path)) await stat(path);
  const folder = await realpath(dirname(path));
  const place = join(folder, basename(path));
  const next = await readlink(place).catch(() => undefined);
  return next === undefined ? place : followLinks(isAbsolute(next) ? next : folder + sep + next);
}

interface Draft {
  readonly path: string;
  readonly handle: FileHandle;
}

/** The draft of a private file is private from the start. */
async function openDraft(folder: string, old: Stats | undefined): Promise<Draft> {
  const path = join(folder, `.sbor-${randomBytes(6).toString("hex")}.tmp`);
  return { path, handle: await open(path, "wx", old ? 0o600 : 0o666) };
}

async function putInPlace({ path, handle }: Draft, target: string, old: Stats | undefined): Promise<void> {
  if (old) {
    // Only root may give a file away, and some file systems have no modes.
    await handle.chown(old.uid, old.gid).catch(() => handle.chown(-1, old.gid).catch(() => {}));
    await handle.chmod(old.mode & 0o777).catch(() => {});
  }
  await handle.sync();
  await handle.close();
  await rename(path, target).catch((error) =>
    NO_RENAMING.includes(codeOf(error)) ? writeFile(target, createReadStream(path)) : Promise.reject(error),
  );
}
