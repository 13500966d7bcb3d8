// The figures that stand beside the verdict and have no part in it, on the scantlings as given. Units: m, MN and MPa.
import { elementCurves, modelCapacity, momentOf, type CurveSource } from "../../analysis/section/capacity.js";
import { tensionSide } from "../../analysis/section/path.js";
import type { Sense } from "../../base/sense.js";
import { steelBlocks } from "../../geometry/blocks.js";
import { firstYieldMoment } from "../../geometry/properties.js";
import { caldwellMoment, lumpedSection, paikMansourMoment } from "./closed-forms.js";
import type { Girder } from "./girder.js";
import { governingPanel, margins, meanMargins, type Margins } from "./margins.js";

/** Vertical moments. A closed form is null where it does not apply. */
export interface CrossChecks {
  ultimate: number;
  firstYield: number;
  plastic: number;
  caldwell: number | null;
  paikMansour: number | null;
}

/** The FENCOL paper's margins, from `dnv` curves. */
export interface SenseMargins {
  plate: string;
  mode: string;
  modulus: number;
  designMoment: number;
  characteristic: Margins;
  mean: Margins & { panelDeviation: number };
}

export function crossChecks(
  { model, layout, section, properties }: Girder,
  curves: CurveSource,
  sense: Sense,
): CrossChecks {
  const lumped = lumpedSection(section, elementCurves(section, model, curves));
  return {
    ultimate: momentOf(modelCapacity(model, curves)(sense), sense),
    firstYield: firstYieldMoment(steelBlocks(layout, model), tensionSide(sense, 0), model.loads.axialForce),
    plastic: properties.plasticMoment,
    caldwell: lumped ? caldwellMoment(lumped, sense) : null,
    paikMansour: lumped ? paikMansourMoment(lumped, sense) : null,
  };
}

export function marginsOf(
  { model, layout, section, properties }: Girder,
  sense: Sense,
  designMoment: number,
): SenseMargins {
  const curves = elementCurves(section, model, "dnv");
  const panel = governingPanel(section, curves, properties, sense);
  const ultimate = momentOf(modelCapacity(model, "dnv")(sense), sense);
  return {
    plate: layout.plates[section.elements[panel.element].plate].name,
    mode: curves[panel.element].mode,
    modulus: panel.modulus,
    designMoment,
    characteristic: margins(panel.strength, panel.modulus, ultimate, designMoment),
    mean: meanMargins(panel, ultimate, designMoment),
  };
}
