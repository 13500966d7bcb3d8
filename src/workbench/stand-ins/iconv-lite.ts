export default { decode: (bytes: Uint8Array, encoding: string): string => new TextDecoder(encoding).decode(bytes) };
