import readWorkbook from "read-excel-file/universal";

export default (bytes: Uint8Array, options: { trim: boolean }): Promise<unknown> =>
  readWorkbook(Uint8Array.from(bytes).buffer, options);
