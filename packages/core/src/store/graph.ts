import type { Observable } from '../arrays/observable';
import type { DerivedNode } from './derived';
import { takeShadow } from './shadows';
import { ownerOf } from './statistic-scalar';

/** Derived objects that are joined through their inputs. They are updated together, and apart from all others. */
interface Cluster {
  /** Each after those that it reads. */
  nodes: DerivedNode[];
  /** The inputs that none of them computes. */
  roots: Observable[];
  isDirty: boolean;
  /** Whether the next pass must work on copies, as the last had its inputs written over. */
  needsCopies: boolean;
}

interface Pass {
  nodes: readonly DerivedNode[];
  stopper: AbortController;
  /** Resolves to whether it showed its results. */
  end: Promise<boolean>;
}

function clustersOf(
  nodes: readonly DerivedNode[],
  producers: ReadonlyMap<Observable, DerivedNode>,
): Cluster[] {
  const leaders = new Map<object, object>();
  function leaderOf(member: object): object {
    let leader = member;
    for (let above = leaders.get(leader); above; above = leaders.get(leader)) leader = above;
    if (leader !== member) leaders.set(member, leader);
    return leader;
  }
  for (const node of nodes) {
    for (const source of node.sources.map(ownerOf)) {
      const [own, other] = [leaderOf(node), leaderOf(producers.get(source) ?? source)];
      if (own !== other) leaders.set(own, other);
    }
  }
  const members = new Map<object, DerivedNode[]>();
  for (const node of nodes)
    members.set(leaderOf(node), [...(members.get(leaderOf(node)) ?? []), node]);
  return Array.from(members.values(), (together) => {
    const inputs = new Set(together.flatMap(({ sources }) => sources.map(ownerOf)));
    return {
      nodes: together,
      roots: [...inputs].filter((input) => !producers.has(input)),
      isDirty: true,
      needsCopies: false,
    };
  });
}

/** Makes `change` one change of all these objects, so that a listener of one finds the others changed too. */
function together(objects: readonly Observable[], change: () => void): void {
  const nested = objects.reduce((inner, object) => () => object.batch(inner), change);
  nested();
}

/** Keeps a store's derived objects up to date, in passes. A pass reads its inputs once, and shows its results at once. */
export class Graph {
  readonly #onUpdate: () => void;
  readonly #passes = new Set<Pass>();
  #producers = new Map<Observable, DerivedNode>();
  #clusters: Cluster[] = [];
  #stops: (() => void)[] = [];
  #isRequested = false;

  constructor(onUpdate: () => void) {
    this.#onUpdate = onUpdate;
  }

  producerOf(object: Observable): DerivedNode | undefined {
    return this.#producers.get(ownerOf(object));
  }

  isComputing(node: DerivedNode): boolean {
    return [...this.#passes].some(({ nodes }) => nodes.includes(node));
  }

  /** `nodes` are in order. A pass that holds one of the `altered`, or one that is gone, is cancelled. */
  arrange(nodes: readonly DerivedNode[], altered: ReadonlySet<DerivedNode>): void {
    for (const pass of this.#passes) {
      if (pass.nodes.some((node) => altered.has(node) || !nodes.includes(node)))
        pass.stopper.abort();
    }
    this.#producers = new Map(
      nodes.flatMap((node) => Array.from(node.outputs.values(), (object) => [object, node])),
    );
    this.#clusters = clustersOf(nodes, this.#producers);
    for (const stop of this.#stops) stop();
    this.#stops = this.#clusters.flatMap((cluster) =>
      cluster.roots.map((root) => root.subscribe(() => this.#request(cluster))),
    );
    for (const cluster of this.#clusters) this.#request(cluster);
  }

  /** Resolves when every change so far has been shown, even if more keep coming. */
  async settled(): Promise<void> {
    const ends = (): Promise<boolean[]> => Promise.all(Array.from(this.#passes, ({ end }) => end));
    await ends();
    do this.#startPasses();
    while ((await ends()).includes(false));
  }

  #request(cluster: Cluster): void {
    cluster.isDirty = true;
    if (this.#isRequested) return;
    this.#isRequested = true;
    queueMicrotask(() => {
      this.#isRequested = false;
      this.#startPasses();
    });
  }

  #startPasses(): void {
    for (const cluster of this.#clusters) {
      if (!cluster.isDirty || cluster.nodes.some((node) => this.isComputing(node))) continue;
      const stopper = new AbortController();
      const end = this.#runPass(cluster, stopper.signal).finally(() => {
        this.#passes.delete(pass);
        this.#startPasses();
      });
      const pass = { nodes: cluster.nodes, stopper, end };
      this.#passes.add(pass);
    }
  }

  async #runPass(cluster: Cluster, signal: AbortSignal): Promise<boolean> {
    const { nodes, roots, needsCopies } = cluster;
    cluster.isDirty = false;
    const checks = roots.map((root) => takeShadow(root, needsCopies));
    for (const node of nodes) {
      const errors = node.sources.map((source) => this.producerOf(source)?.next.error);
      const job = node.update(errors.find(Boolean), signal);
      if (job) await job;
      if (signal.aborted) return false;
    }
    cluster.needsCopies = checks.some((isWrittenOver) => isWrittenOver());
    if (cluster.needsCopies) return false;

    const changes: boolean[] = [];
    const outputs = nodes.flatMap((node) => [...node.outputs.values()]);
    together(outputs, () => changes.push(...nodes.map((node) => node.publish())));
    if (changes.includes(true)) this.#onUpdate();
    return true;
  }
}
