// Serves the workbench to this machine alone. No request names a file.
import { randomBytes, timingSafeEqual } from "node:crypto";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import * as z from "zod";
import { InputError } from "../../base/errors.js";
import { packageFile } from "../../base/package-files.js";
import { CURVE_FAMILIES } from "../../materials/curves/curve.js";
import { LIMITS } from "../../model/limits.js";
import { CONFLICT, JOB_KINDS } from "../../workbench/protocol.js";
import type { Jobs } from "./jobs.js";
import { Conflict, type OpenFile } from "./open-file.js";

const LOOPBACK = "127.0.0.1";
const HEADERS = {
  "Cache-Control": "no-store",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "X-Frame-Options": "DENY",
  "Cross-Origin-Resource-Policy": "same-origin",
};

const text = z.string();
const BODIES = {
  save: z.object({ text, version: text.nullable(), name: text.optional() }),
  tables: z.object({ text }),
  job: z.object({ text, kind: z.enum(JOB_KINDS), curves: z.enum(CURVE_FAMILIES), count: z.int().min(1).optional() }),
};

/** A buffer is a page, and anything else goes as JSON. */
type Answer = [status: number, content: unknown];

async function bodyOf<Schema extends z.ZodType>(request: IncomingMessage, schema: Schema): Promise<z.output<Schema>> {
  const chunks: Buffer[] = [];
  let length = 0;
  for await (const chunk of request as AsyncIterable<Buffer>)
    if ((length += chunk.length) <= LIMITS.fileBytes) chunks.push(chunk);
  if (length > LIMITS.fileBytes) throw new InputError(`The model is over ${LIMITS.fileBytes / 2 ** 20} MiB.`);
  try {
    return schema.parse(JSON.parse(Buffer.concat(chunks).toString()));
  } catch {
    throw new InputError("The request is not one that the workbench makes.");
  }
}

/** A name that another site's DNS points here fails on the Host, and another site's page on the Origin. */
function refusal({ headers, socket }: IncomingMessage, url: URL, token: string): string | undefined {
  const hosts = [LOOPBACK, "localhost"].map((name) => new URL(`http://${name}:${socket.localPort}`).host);
  if (!hosts.includes(headers.host ?? "")) return "The host is not this machine.";
  if (headers.origin !== undefined && headers.origin !== `http://${headers.host}`)
    return "The request is from another site.";
  const given = Buffer.from(url.searchParams.get("token") ?? "");
  if (given.length !== token.length || !timingSafeEqual(given, Buffer.from(token)))
    return "Use the whole address that `hogsag open` printed.";
  return undefined;
}

async function route(request: IncomingMessage, { pathname }: URL, file: OpenFile, jobs: Jobs): Promise<unknown> {
  const [, resource, id] = pathname.split("/");
  switch (`${request.method} /${resource}`) {
    case "GET /":
      return readFileSync(packageFile("dist/workbench.html"));
    case "GET /model":
      return file.read();
    case "PUT /model":
      return file.save(await bodyOf(request, BODIES.save));
    case "POST /tables":
      return file.tables((await bodyOf(request, BODIES.tables)).text);
    case "GET /jobs":
      return jobs.statuses();
    case "POST /jobs":
      return jobs.start(await bodyOf(request, BODIES.job));
    case "DELETE /jobs":
      jobs.cancel(id);
      return jobs.statuses();
    case "GET /reports":
      return jobs.report(id);
    default:
      return undefined;
  }
}

/** Returns the address, with its token. */
export async function serve(file: OpenFile, jobs: Jobs, port: number): Promise<string> {
  const token = randomBytes(24).toString("hex");
  const answer = async (request: IncomingMessage): Promise<Answer> => {
    try {
      const url = new URL(`http://${LOOPBACK}${request.url}`);
      const error = refusal(request, url, token);
      if (error) return [403, { error }];
      const content = await route(request, url, file, jobs);
      return content === undefined ? [404, { error: "There is no such page." }] : [200, content];
    } catch (error) {
      const status = error instanceof Conflict ? CONFLICT : error instanceof InputError ? 400 : 500;
      return [status, { error: (error as Error).message }];
    }
  };
  const server = createServer((request, response) => {
    void answer(request).then(([status, content]) => {
      const page = Buffer.isBuffer(content);
      response.writeHead(status, {
        ...HEADERS,
        "Content-Type": `${page ? "text/html" : "application/json"}; charset=utf-8`,
      });
      response.end(page ? content : JSON.stringify(content));
    });
  });
  await once(server.listen(port, LOOPBACK), "listening").catch(({ code, message }: NodeJS.ErrnoException) => {
    throw new InputError(`Port ${port} cannot be used: ${code === "EADDRINUSE" ? "another program has it" : message}.`);
  });
  return `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`;
}
