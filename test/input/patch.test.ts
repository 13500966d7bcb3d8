import fc from "fast-check";
import { expect, test } from "vitest";
import { parse, stringify } from "yaml";
import { patchText } from "../../src/input/patch.js";

const changed = (text, change) => {
  const data = JSON.parse(JSON.stringify(parse(text, { merge: true })));
  change(data);
  return patchText(text, data);
};

test("only the changed value's characters change", () => {
  const text = "# top\na:   12 mm   # why\r\nb: [1,   2]\r\nc: {x: 1}  # flow\r\n";
  expect(changed(text, (data) => (data.a = 14.5))).toBe(text.replace("12 mm", "14.5"));
  expect(changed(text, (data) => (data.b[1] = 7))).toBe(text.replace("2]", "7]"));
  expect(changed(text, (data) => (data.c.y = "a: b"))).toBe(text.replace("x: 1", 'x: 1, y: "a: b"'));
});

test("items come and go with their own lines, and the others keep their comments", () => {
  const text = "list:\n  - name: a # one\n    t: 1\n  # about b\n  - name: b # two\n    t: 2\nend: 1 # last\n";
  expect(changed(text, ({ list }) => list.shift())).toBe(text.replace("  - name: a # one\n    t: 1\n", ""));
  expect(changed(text, ({ list }) => list.push({ name: "c", t: 3 }))).toBe(
    text.replace("end:", "  - name: c\n    t: 3\nend:"),
  );
});

test("what an alias or a merge shares is changed in one place alone", () => {
  const text = "a: &one { t: 1, u: 2 } # first\nb: *one\nc: { <<: *one, v: 3 }\n";
  const result = changed(text, ({ a }) => (a.t = 9));
  expect(parse(result, { merge: true })).toEqual({ a: { t: 9, u: 2 }, b: { t: 1, u: 2 }, c: { t: 1, u: 2, v: 3 } });
  expect(result).toContain("# first");
});

test("any data can be changed to any other, in block and flow YAML and in JSON", () => {
  const key = fc.constantFrom("a", "b", "c", "d e");
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(0, 1.5, -2, true, "x", "12", "a: b", "# c", "", "two\nlines", "[,]"),
      fc.array(tie("value"), { maxLength: 3 }),
      fc.dictionary(key, tie("value"), { noNullPrototype: true }),
    ),
  }));
  const data = fc.dictionary(key, value, { minKeys: 1, noNullPrototype: true });
  const property = fc.property(data, data, (from, to) => {
    for (const options of [{}, { indentSeq: false }, { collectionStyle: "flow" }])
      expect(parse(patchText(`# kept\n${stringify(from, options)}`, to))).toEqual(to);
    expect(JSON.parse(patchText(JSON.stringify(from, null, 2), to))).toEqual(to);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
