// A model file's data as YAML to keep and edit.
import { Document, isCollection, isMap, isPair, isScalar, visit } from "yaml";
import { modelSchema, type ModelFile } from "../model/schema/root.js";

/** Each stands above the first use of its key. */
const EXPLANATIONS: Record<string, string> = {
  ship: "Main dimensions in m. The type chooses the rules: tanker, bulk-carrier, container-ship or other.",
  materials: 'Bare numbers from here on are mm and MPa. Text may name its own unit: "5.1 m", "40 ksi".',
  frameSpacing: "The longitudinals' span between web frames. A plate may give its own.",
  symmetric: "If true, give one side: it is mirrored about the centreline.",
  plates: "from and to are the ends of the mid-plane: [y, z], from the centreline and up from the base.",
  stiffeners: "first, spacing and at run along the plate, starting at from.",
};

/** Shown, commented out, where the model does not use them. */
const OPTIONAL_KEYS: Record<string, string> = {
  imperfections: "average  # or slight, severe, or { column, plate, tilt, residualStress }",
  compartments: "[{ kind: ballast, at: [1000, 500] }]  # each space by a point in it, for the local checks",
  corrosion: "1  # lost from every thickness",
  loads: "{ axialForce: 0 }  # MN, tension positive",
};

const comment = (lines: string[]): string =>
  lines.flatMap((line) => line.split(/[\r\n\u0085\u2028\u2029]/).map((part) => `# ${part}`.trimEnd())).join("\n");

/** With its keys in the schema's order. */
export function inOrder(data: ModelFile): object {
  const keys = Object.keys(modelSchema.shape).filter((key) => key in data && key !== "$schema");
  return Object.fromEntries(keys.map((key) => [key, data[key as keyof ModelFile]]));
}

/** With `header` and comments. */
export function modelYaml(data: ModelFile, header: string[]): string {
  const document = new Document(inOrder(data), { aliasDuplicateObjects: false });
  const unexplained = new Map(Object.entries(EXPLANATIONS));
  visit(document, {
    Collection(_key, node, ancestors) {
      const values = node.items.map((item) => (isPair(item) ? item.value : item));
      const isLeaf = (value: unknown): boolean =>
        !isCollection(value) || (isMap(node) && !node.has("thickness") && value.items.every(isScalar));
      node.flow = ancestors.length > 1 && values.every(isLeaf);
    },
    Pair(_key, { key }, ancestors) {
      if (!isScalar(key) || ancestors.some((node) => isCollection(node) && node.flow)) return;
      const explanation = unexplained.get(String(key.value));
      if (explanation) key.commentBefore = ` ${explanation}`;
      unexplained.delete(String(key.value));
    },
  });
  const unused = Object.entries(OPTIONAL_KEYS).filter(([key]) => !(key in data));
  const footer = unused.length > 0 ? `\n${comment(["Optional:", ...unused.map((entry) => entry.join(": "))])}\n` : "";
  const body = document.toString({ lineWidth: 120 }).replace(/^(\s+(?:from|to): )\[ (.*) \]$/gm, "$1[$2]");
  return `${comment(header)}\n${body}${footer}`;
}
