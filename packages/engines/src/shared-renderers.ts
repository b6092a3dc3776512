interface Shared<Renderer> {
  renderer: Renderer;
  users: number;
}

/** Blurs on the same context or device share a renderer, so that each shader compiles once and textures are reused. */
const shared = /* @__PURE__ */ new WeakMap<object, Shared<unknown>>();

/** The renderers that one pass, node or filter uses: one for each WebGL context or WebGPU device. */
export class SharedRenderers<Context extends object, Renderer extends { dispose(): void }> {
  readonly #create: (context: Context) => Renderer;
  readonly #used = new Map<Context, Shared<Renderer>>();

  constructor(create: (context: Context) => Renderer) {
    this.#create = create;
  }

  for(context: Context): Renderer {
    const entry = (shared.get(context) as Shared<Renderer> | undefined) ?? {
      renderer: this.#create(context),
      users: 0,
    };
    if (!this.#used.has(context)) entry.users++;
    shared.set(context, entry);
    this.#used.set(context, entry);
    return entry.renderer;
  }

  /** As with an engine's own passes, this can still be used after it has been disposed of. */
  dispose(): void {
    for (const [context, entry] of this.#used) {
      if (--entry.users > 0) continue;
      entry.renderer.dispose();
      shared.delete(context);
    }
    this.#used.clear();
  }
}
