import { once } from "node:events";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { request } from "node:http";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packageFile } from "../../src/base/package-files.js";
import { hogsag } from "../support/command.js";
import { opened } from "./support.js";

const BOX = readFileSync(packageFile("models/box-girder.yaml"), "utf8");

async function ask(
  address,
  method,
  path,
  { body, headers, search = address.search }: Record<string, object | string> = {},
) {
  const sent = request({
    host: address.hostname,
    port: address.port,
    method,
    path: `${path}${search as string}`,
    headers,
  });
  const [response] = await once(sent.end(body && JSON.stringify(body)), "response");
  const text = Buffer.concat(await response.toArray()).toString();
  return { status: response.statusCode, ...(text.startsWith("{") && JSON.parse(text)) };
}

test("it is on loopback, and needs its token, its own Host and its own Origin", async () => {
  const { address } = await opened(BOX);
  expect(address.hostname).toBe("127.0.0.1");
  const refused = [
    { search: "" },
    { search: `?token=${"0".repeat(48)}` },
    { search: `?token=${encodeURIComponent("é".repeat(48))}` },
    { headers: { host: `ships.example:${address.port}` } },
    { headers: { origin: "http://ships.example" } },
    { headers: { origin: "null" } },
  ];
  for (const path of ["/", "/model", "/jobs"]) {
    expect((await ask(address, "GET", path)).status).toBe(200);
    for (const options of refused) expect((await ask(address, "GET", path, options)).status).toBe(403);
  }
  for (const path of ["/ship.yaml", "/../package.json", "/reports/..%2f.."])
    expect((await ask(address, "GET", path)).status).not.toBe(200);
  expect(await hogsag("open", "--port", address.port, "--no-browser")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("another program"),
  });
});

test("a save keeps the line ends, and only one of two made from the same version gets through", async () => {
  const { address, file, folder } = await opened(BOX.replaceAll("\n", "\r\n"));
  const { version } = await ask(address, "GET", "/model");
  const saves = await Promise.all(
    ["# one\n", "# two\n"].map((line) => ask(address, "PUT", "/model", { body: { text: BOX + line, version } })),
  );
  expect(saves.map(({ status }) => status).sort((a, b) => a - b)).toEqual([200, 409]);
  expect(readFileSync(file, "utf8")).toBe(saves.find(({ status }) => status === 200).text.replaceAll("\n", "\r\n"));
  expect(readdirSync(folder)).toEqual(["ship.yaml"]);
});

test("a new model takes only a new name in its own folder, and no table that the file does not name is read", async () => {
  const { address, folder } = await opened();
  writeFileSync(join(folder, "other.yaml"), "kept");
  const save = (name) => ask(address, "PUT", "/model", { body: { text: BOX, version: null, name } });
  for (const name of ["../up.yaml", "notes.txt", "other.yaml", ".hidden.yaml"])
    expect((await save(name)).status).toBe(400);
  expect(existsSync(join(folder, "..", "up.yaml"))).toBe(false);
  expect((await save("new.json")).status).toBe(200);
  expect(JSON.parse(readFileSync(join(folder, "new.json"), "utf8")).name).toBe("Box girder");
  const body = { text: `${BOX}optimise: { catalogue: other.yaml }\n`, kind: "optimise", curves: "csr" };
  for (const path of ["/tables", "/jobs"])
    expect((await ask(address, "POST", path, { body })).error).toContain("Save the model first");
});
