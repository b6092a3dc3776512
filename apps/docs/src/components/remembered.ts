// State that outlives its page, so that it is still there when the user comes back. A module's own variable would not
// do: VitePress loads one copy of a page's code on the first visit, and another copy on later visits.
import { inject, type App, type InjectionKey } from 'vue';

const MEMORY: InjectionKey<Map<string, unknown>> = Symbol('memory');

export function provideMemory(app: App): void {
  app.provide(MEMORY, new Map());
}

/** The value that is kept under this name. `create` makes it on the first visit. */
export function useRemembered<Value>(name: string, create: () => Value): Value {
  const memory = inject(MEMORY) as Map<string, Value>;
  if (!memory.has(name)) memory.set(name, create());
  return memory.get(name) as Value;
}
