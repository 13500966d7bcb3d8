// The process of `hogsag open`, if the page came from one.
const token = new URLSearchParams(location.search).get("token");

export const hasServer = token !== null && location.protocol === "http:";

export const addressOf = (path: string): string => `/${path}?token=${encodeURIComponent(token ?? "")}`;

export class Refusal extends Error {
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

export async function request<Value>(method: string, path: string, body?: object): Promise<Value> {
  const response = await fetch(addressOf(path), { method, body: body && JSON.stringify(body) }).catch(() => {
    throw new Error("`hogsag open` is no longer running. Download your work, or start it again on the same port.");
  });
  const content = (await response.json()) as Value & { error: string };
  if (!response.ok) throw new Refusal(content.error, response.status);
  return content;
}
