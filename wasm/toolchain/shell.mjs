import { spawn, spawnSync } from "node:child_process";
import { accessSync, constants } from "node:fs";
import { availableParallelism } from "node:os";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const cores = availableParallelism();
const windows = process.platform === "win32";

/**
 * Windows starts a .cmd or .bat only through its shell, which splits the line at each space outside quotes.
 * @param {string} word
 * @returns {string}
 */
const quoted = (word) => (windows && /\s/.test(word) ? `"${word}"` : word);

/** A failure that is already explained, and needs no stack trace. */
export class Failure extends Error {}

/**
 * @param {string} command
 * @returns {string | undefined} its full path
 */
export function which(command) {
  const endings = windows ? [".exe", ".cmd", ".bat"] : [""];
  const folders = (process.env.PATH ?? "").split(delimiter);
  return folders
    .flatMap((folder) => endings.map((ending) => join(folder, command + ending)))
    .find((path) => {
      try {
        accessSync(path, constants.X_OK);
        return true;
      } catch {
        return false;
      }
    });
}

/**
 * Runs a command in the project's root, with its output shown.
 * @param {string} command
 * @param {string[]} args
 * @param {Record<string, string>} [env]
 * @returns {Promise<void>}
 */
export function run(command, args, env = {}) {
  const PATH = `${join(root, "node_modules", ".bin")}${delimiter}${process.env.PATH}`;
  return new Promise((resolve, reject) => {
    spawn(quoted(command), args.map(quoted), {
      cwd: root,
      stdio: "inherit",
      shell: windows,
      env: { ...process.env, PATH, ...env },
    })
      .on("error", (error) => reject(new Failure(`${command} could not be started: ${error.message}`)))
      .on("close", (code) => (code === 0 ? resolve() : reject(new Failure(`${command} ${args.join(" ")} failed.`))));
  });
}

/**
 * @param {string} command
 * @param {string[]} args
 * @param {string} [input]
 * @returns {string | undefined} what it printed, if it succeeded
 */
export function capture(command, args, input = "") {
  const result = spawnSync(quoted(command), args.map(quoted), { cwd: root, encoding: "utf8", shell: windows, input });
  return result.status === 0 ? result.stdout : undefined;
}

/**
 * Does a job for each item, on all cores, and fails at the end if any job did.
 * @template T
 * @param {T[]} items
 * @param {(item: T) => Promise<void>} job
 * @returns {Promise<void>}
 */
export async function inParallel(items, job) {
  const waiting = items.values();
  /** @type {string[]} */
  const failures = [];
  const work = async () => {
    for (const item of waiting) await job(item).catch((error) => failures.push(error.message));
  };
  await Promise.all(Array.from({ length: cores }, work));
  if (failures.length > 0) throw new Failure(failures.join("\n"));
}
