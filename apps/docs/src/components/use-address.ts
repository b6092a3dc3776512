import { useRouter } from 'vitepress';
import { onBeforeUnmount, onMounted, watch } from 'vue';

/** Browsers limit how often the address may change, and a drag changes the state on every frame. */
const WRITE_DELAY_MS = 200;

export interface AddressState {
  /** Loads the state from `location`. Returns false if the address holds no state. */
  read(): boolean;
  /** The part of the address that holds the present state, or undefined to leave the address as it is. */
  write(): { hash: string } | { search: string } | undefined;
}

/**
 * Keeps a page's state in its address. Following a link that holds no state, such as "Skip to content", keeps the
 * state and writes it back.
 */
export function useAddress({ read, write }: AddressState): void {
  const router = useRouter();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let ownPath = '';

  // The router changes the address as soon as a link is clicked, but replaces the page only when the next has loaded.
  const isOnPage = (): boolean => location.pathname === ownPath;

  function store(): void {
    const part = write();
    if (part && isOnPage())
      history.replaceState(history.state, '', Object.assign(new URL(location.href), part));
  }

  function storeSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(store, WRITE_DELAY_MS);
  }

  function load(): void {
    if (isOnPage() && !read()) storeSoon();
  }

  watch(write, storeSoon);
  onMounted(() => {
    ownPath = location.pathname;
    load();
    addEventListener('hashchange', load);
    router.onAfterRouteChange = load;
    // A change that was made just before the user leaves must be there when they come back.
    router.onBeforeRouteChange = store;
  });
  onBeforeUnmount(() => {
    clearTimeout(timer);
    removeEventListener('hashchange', load);
    // The next page may have set its own hooks already.
    if (router.onAfterRouteChange === load)
      router.onAfterRouteChange = router.onBeforeRouteChange = undefined;
  });
}
