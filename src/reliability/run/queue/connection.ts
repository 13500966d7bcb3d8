// The connection to Redis. The password goes to the client and nowhere else.
import { isIP } from "node:net";
import { Redis, type RedisOptions } from "ioredis";
import { InputError } from "../../../base/errors.js";
import { VERSION } from "../../../base/version.js";
import { PHYSICS } from "../../../generated/physics.js";

/** A worker that would compute other samples listens on another queue. */
export const QUEUE_NAME = `hogsag-${VERSION}-${PHYSICS}`;

/** It exists for as long as a coordinator wants the jobs that name it. */
export const leaseKey = (lease: string): string => `bull:${QUEUE_NAME}:lease-${lease}`;

const REDIS_PORT = 6379;
const CONNECT_TIMEOUT = 5000;

export interface Server {
  /** For messages: no user and no password. */
  address: string;
  options: RedisOptions;
}

/** `password` serves if the URL has none. */
export function serverAt(text: string, password?: string): Server {
  try {
    const url = new URL(text);
    if (!/^rediss?:$/.test(url.protocol) || !url.hostname || !/^\/?\d*$/.test(url.pathname) || url.search || url.hash) {
      throw new URIError();
    }
    const host = url.hostname.replace(/^\[|\]$/g, "");
    return {
      address: `${url.protocol}//${url.host}${url.pathname}`,
      options: {
        host,
        port: Number(url.port || REDIS_PORT),
        db: Number(url.pathname.slice(1)),
        username: decodeURIComponent(url.username) || undefined,
        password: decodeURIComponent(url.password) || password,
        tls: url.protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
      },
    };
  } catch {
    throw new InputError(
      "--queue must be a URL such as redis://host:6379 or rediss://user:password@host:6380/0, with any special characters of the password percent-encoded",
    );
  }
}

/** What Redis said, in plainer words where it needs them, and without the password. */
function causeOf(text: string, { password }: RedisOptions): string {
  if (text.startsWith("NOAUTH"))
    return "it wants a password (NOAUTH). Give it in the URL, or in HOGSAG_REDIS_PASSWORD.";
  return password ? text.replaceAll(password, "***") : text;
}

/** For errors that are retried. It tells once of each that only the server's owner can mend. */
export function refusalTeller({ address, options }: Server, tell: (news: string) => void): (error: Error) => void {
  const told = new Set<string>();
  return ({ message }) => {
    const [kind] = /\b(NOAUTH|WRONGPASS|NOPERM|OOM|READONLY|MISCONF)\b|can't (run|access)/.exec(message) ?? [];
    if (kind === undefined || told.has(kind)) return;
    told.add(kind);
    tell(`The queue at ${address} refuses this process, which keeps trying: ${causeOf(message, options)}`);
  };
}

/** A server that cannot be reached at first is a mistake. One that is lost later is waited for. */
export async function connect(server: Server, tell: (news: string) => void): Promise<Redis> {
  const { address, options } = server;
  const client = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: (attempt) => Math.min(100 * attempt, 2000),
  });
  let timer: NodeJS.Timeout | undefined;
  try {
    await new Promise((resolve, reject) => {
      timer = setTimeout(() => reject(new Error("no answer")), CONNECT_TIMEOUT);
      client.on("error", reject).connect().then(resolve, reject);
    });
  } catch (error) {
    client.disconnect();
    const { message, code } = error as NodeJS.ErrnoException;
    const cause = message || String(code);
    throw new InputError(`Cannot use the queue at ${address}: ${causeOf(cause, options)}`);
  } finally {
    clearTimeout(timer);
  }
  client.on("error", refusalTeller(server, tell));
  let lost = false;
  client.on("reconnecting", () => {
    if (!lost) tell(`Lost the queue at ${address}. Waiting for it to come back.`);
    lost = true;
  });
  client.on("ready", () => {
    if (lost) tell(`The queue at ${address} is back.`);
    lost = false;
  });
  return client;
}
