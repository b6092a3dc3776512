import { computed, ref, watch, type ComputedRef, type Ref } from 'vue';
import { useRemembered } from '../components/remembered';
import { useAddress } from '../components/use-address';
import { isLink, readLink, writeLink } from './link';
import { DEFAULTS, type Settings } from './settings';

export function useSettings(): { typed: Ref<Settings>; hash: ComputedRef<string>; linkProblem: Ref<string> } {
  /** The form's values, valid or not. */
  const typed = useRemembered('playground settings', () => ref<Settings>({ ...DEFAULTS }));
  const hash = computed(() => writeLink(typed.value));
  const linkProblem = ref('');
  watch(hash, () => (linkProblem.value = ''), { flush: 'sync' });
  useAddress({
    read() {
      if (!isLink(location.hash)) return false;
      const { settings, problem } = readLink(location.hash);
      typed.value = settings;
      linkProblem.value = problem;
      return true;
    },
    // A damaged link stays in the address until a setting changes, so that the user can still repair it.
    write: () => (linkProblem.value ? undefined : { hash: hash.value }),
  });
  return { typed, hash, linkProblem };
}
