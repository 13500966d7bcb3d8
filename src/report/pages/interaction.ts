import { SENSES } from "../../base/sense.js";
import type { Interaction, TorqueInteraction } from "../../studies/interaction.js";
import { plain } from "../format.js";
import type { Block } from "../page.js";

function torqueBlocks({ ultimateTorque, points }: TorqueInteraction): Block[] {
  const all = [...points, ...(ultimateTorque === null ? [] : [{ torque: ultimateTorque, hogging: 0, sagging: 0 }])];
  return [
    {
      kind: "chart",
      title: "Vertical ultimate moment against torque",
      file: "torque",
      x: { label: "Torque (MN·m)" },
      y: { label: "Ultimate moment (MN·m)" },
      series: SENSES.map((sense) => {
        const found = all.filter((point) => point[sense] !== null);
        const name = sense === "hogging" ? "Hogging" : "Sagging";
        return { name, x: found.map(({ torque }) => torque), y: found.map((point) => point[sense] ?? NaN) };
      }),
    },
    {
      kind: "table",
      title: "With torque",
      file: "torque",
      columns: ["Torque (MN·m)", "Hogging (MN·m)", "Sagging (MN·m)"].map((title) => ({ title })),
      rows: all.map(({ torque, hogging, sagging }) => [torque, hogging, sagging]),
    },
  ];
}

export function interactionBlocks({ envelope, axial, torsion }: Interaction): Block[] {
  const failed = envelope.filter(({ moment }) => moment === null);
  const found = envelope.filter(({ moment }) => moment !== null);
  const loop = failed.length === 0 ? [...found, found[0]] : found;
  const forces = axial.map(({ axialForce }) => axialForce);
  const missing: Block = {
    kind: "text",
    verdict: "fail",
    text: `There is no ultimate moment at ${failed.map(({ angle }) => `${plain(angle)}°`).join(", ")}: ${failed[0]?.reason}.`,
  };
  return [
    ...(failed.length > 0 ? [missing] : []),
    {
      kind: "chart",
      title: "Vertical against horizontal ultimate moment",
      file: "envelope",
      x: { label: "Horizontal moment (MN·m)" },
      y: { label: "Vertical moment, hogging positive (MN·m)" },
      equalScales: true,
      series: [
        {
          name: "Ultimate moment",
          x: loop.map(({ horizontal }) => horizontal ?? NaN),
          y: loop.map(({ vertical }) => vertical ?? NaN),
          style: failed.length === 0 ? "line" : "points",
        },
      ],
    },
    {
      kind: "table",
      title: "Envelope: 0° is hogging, 180° sagging",
      file: "envelope",
      columns: ["Angle (°)", "Moment (MN·m)", "Vertical (MN·m)", "Horizontal (MN·m)"].map((title) => ({ title })),
      rows: envelope.map(({ angle, moment, vertical, horizontal }) => [angle, moment, vertical, horizontal]),
    },
    {
      kind: "chart",
      title: "Vertical ultimate moment against axial force",
      file: "axial",
      x: { label: "Axial force, tension positive (MN)" },
      y: { label: "Ultimate moment (MN·m)" },
      series: [
        { name: "Hogging", x: forces, y: axial.map(({ hogging }) => hogging) },
        { name: "Sagging", x: forces, y: axial.map(({ sagging }) => sagging) },
      ],
    },
    {
      kind: "table",
      title: "With axial force, where the hull can carry it",
      file: "axial",
      columns: ["Axial force (MN)", "Hogging (MN·m)", "Sagging (MN·m)"].map((title) => ({ title })),
      rows: axial.map(({ axialForce, hogging, sagging }) => [axialForce, hogging, sagging]),
    },
    ...(torsion ? torqueBlocks(torsion) : []),
  ];
}
