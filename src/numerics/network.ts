/** A network of conductances between numbered nodes. */
export class Network {
  private readonly neighbours: number[][] = [];
  private readonly conductances: number[][] = [];

  constructor(nodes: number) {
    for (let node = 0; node < nodes; node++) {
      this.neighbours.push([]);
      this.conductances.push([]);
    }
  }

  link(a: number, b: number, conductance: number): void {
    if (a === b) return;
    this.add(a, b, conductance);
    this.add(b, a, conductance);
  }

  isLinked(node: number): boolean {
    return this.neighbours[node].length > 0;
  }

  /**
   * The potentials that carry away `sources`, by star-mesh elimination, which uses up the network and the sources.
   * `piece` names, for each node, one node of all those that it is joined to, whose potential is zero.
   */
  solve(sources: Float64Array): { potential: Float64Array; piece: Int32Array; pieces: number } {
    const { neighbours, conductances } = this;
    const byDegree: number[][] = [];
    neighbours.forEach(({ length }, node) => (byDegree[length] ??= []).push(node));
    const order = ([] as number[]).concat(...byDegree.slice(1).filter(Boolean));
    const totals = new Float64Array(sources.length);
    for (const node of order) {
      const others = neighbours[node];
      const own = conductances[node];
      for (const conductance of own) totals[node] += conductance;
      for (let i = 0; i < others.length; i++) {
        const a = others[i];
        const at = neighbours[a].indexOf(node);
        neighbours[a][at] = neighbours[a][neighbours[a].length - 1];
        conductances[a][at] = conductances[a][conductances[a].length - 1];
        neighbours[a].pop();
        conductances[a].pop();
        sources[a] += (sources[node] * own[i]) / totals[node];
        for (let j = 0; j < others.length; j++) if (j !== i) this.add(a, others[j], (own[i] * own[j]) / totals[node]);
      }
    }
    const potential = new Float64Array(sources.length);
    const piece = new Int32Array(sources.length).map((_, node) => node);
    let pieces = 0;
    for (const node of order.reverse()) {
      const others = neighbours[node];
      if (others.length === 0) {
        pieces++;
        continue;
      }
      let inflow = sources[node];
      for (let i = 0; i < others.length; i++) inflow += conductances[node][i] * potential[others[i]];
      potential[node] = inflow / totals[node];
      piece[node] = piece[others[0]];
    }
    return { potential, piece, pieces };
  }

  private add(from: number, to: number, conductance: number): void {
    const at = this.neighbours[from].indexOf(to);
    if (at >= 0) this.conductances[from][at] += conductance;
    else {
      this.neighbours[from].push(to);
      this.conductances[from].push(conductance);
    }
  }
}
