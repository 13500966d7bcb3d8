// A stiffener's cross-section, mm.

/** A bulb flat is held as the rule's equivalent angle, with shape `L`. A flat bar's flange sizes are zero. */
export interface Profile {
  shape: "FB" | "T" | "L";
  /** Without the flange. */
  webHeight: number;
  webThickness: number;
  flangeWidth: number;
  flangeThickness: number;
}

export function profileArea({ webHeight, webThickness, flangeWidth, flangeThickness }: Profile): number {
  return webHeight * webThickness + flangeWidth * flangeThickness;
}

export interface SectionWithPlating {
  area: number;
  /** Above the plating's mid-plane. */
  centroid: number;
  /** About that centroid. */
  inertia: number;
}

/** The stiffener together with a `width` of its plating. */
export function withPlating(profile: Profile, width: number, thickness: number): SectionWithPlating {
  const { webHeight, webThickness, flangeWidth, flangeThickness } = profile;
  const web = webHeight * webThickness;
  const flange = flangeWidth * flangeThickness;
  const webLever = (thickness + webHeight) / 2;
  const flangeLever = (thickness + flangeThickness) / 2 + webHeight;
  const area = width * thickness + web + flange;
  const centroid = (web * webLever + flange * flangeLever) / area;
  const own = (width * thickness * thickness ** 2 + web * webHeight ** 2 + flange * flangeThickness ** 2) / 12;
  return { area, centroid, inertia: own + web * webLever ** 2 + flange * flangeLever ** 2 - area * centroid ** 2 };
}

/** At the stiffener's top, with its plating, mm³. */
export function stiffenerModulus(profile: Profile, width: number, thickness: number): number {
  const { centroid, inertia } = withPlating(profile, width, thickness);
  const depth = thickness + profile.webHeight + profile.flangeThickness;
  return inertia / (depth - thickness / 2 - centroid);
}
