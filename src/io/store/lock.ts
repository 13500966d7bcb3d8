import { existsSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { hostname } from "node:os";
import { InputError } from "../../base/errors.js";

/** A lock that is still empty after this long was left by a run killed as it made it, ms. */
const TIME_TO_SIGN = 1000;

const hasCode = (error: unknown, code: string): boolean => (error as NodeJS.ErrnoException).code === code;

function isRunning(pid: number): boolean {
  try {
    return pid !== process.pid && process.kill(pid, 0);
  } catch (error) {
    return hasCode(error, "EPERM");
  }
}

export interface Lock {
  /** Throws if it has been deleted, since another run may then be writing. */
  check(): void;
  release(): void;
}

/** Keeps a second run out of a store, and takes over from a dead one. */
export function lock(file: string): Lock {
  const signature = `${process.pid} ${hostname()}`;
  const isOurs = (): boolean => existsSync(file) && readFileSync(file, "utf8") === signature;
  for (;;) {
    try {
      writeFileSync(file, signature, { flag: "wx" });
      return {
        check() {
          if (!isOurs())
            throw new InputError({
              file,
              message: "it has been deleted, so this run has stopped; its samples so far are kept",
            });
        },
        release() {
          if (isOurs()) rmSync(file);
        },
      };
    } catch (error) {
      if (!hasCode(error, "EEXIST")) throw error;
    }
    const [pid, host] = readFileSync(file, "utf8").split(" ");
    if (host === undefined && Math.abs(Date.now() - statSync(file).mtimeMs) < TIME_TO_SIGN) continue;
    if (host !== undefined && (host !== hostname() || isRunning(Number(pid)))) {
      throw new InputError({
        file,
        message: `process ${pid} on ${host} is using the store; if it has ended, delete this file`,
      });
    }
    rmSync(file, { force: true });
  }
}
