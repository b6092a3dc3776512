import { computed, onBeforeUnmount, onMounted, ref, shallowRef, type Ref } from 'vue';
import { useRemembered } from '../components/remembered';
import { closeSource, openFile, type Source } from './open-file';

export interface SourceChooser {
  source: Readonly<Ref<Source>>;
  samples: Ref<string[]>;
  problem: Ref<string>;
  useSample(address: string): Promise<void>;
  useFile(file: File | undefined): Promise<void>;
  useCamera(): Promise<void>;
}

const DRAWN_SAMPLE = '/city.svg';

export const fileName = (address: string): string => address.slice(address.lastIndexOf('/') + 1);
const sample = (address: string): Source => ({ name: fileName(address), kind: 'image', address });

async function openCamera(): Promise<Source> {
  try {
    return {
      name: 'camera',
      kind: 'video',
      stream: await navigator.mediaDevices.getUserMedia({ video: true }),
    };
  } catch (error) {
    throw new Error(`The camera did not start: ${(error as Error).message}`, { cause: error });
  }
}

/** The image or video in the playground. One that cannot be opened leaves the last one in place. */
export function useSource(): SourceChooser {
  const chosenFile = useRemembered('playground file', () => shallowRef<Source>());
  const camera = shallowRef<Source>();
  const samples = ref([DRAWN_SAMPLE]);
  const defaultSample = computed(() => sample(samples.value[samples.value.length - 1]));
  const source = computed(() => camera.value ?? chosenFile.value ?? defaultSample.value);
  const problem = ref('');
  /** Opening takes time. Only the latest request may take effect, and none once the page has been left. */
  let latestRequest = 0;

  function replace(slot: Ref<Source | undefined>, next: Source | undefined): void {
    if (slot.value) closeSource(slot.value);
    slot.value = next;
  }

  async function use(opening: Source | Promise<Source>): Promise<void> {
    const request = ++latestRequest;
    try {
      const next = await opening;
      if (request !== latestRequest) return closeSource(next);
      replace(camera, next.stream ? next : undefined);
      if (!next.stream) replace(chosenFile, next);
      problem.value = '';
    } catch (error) {
      if (request === latestRequest) problem.value = (error as Error).message;
    }
  }

  const useFile = async (file: File | undefined): Promise<void> => file && use(openFile(file));
  const paste = (event: ClipboardEvent): void => void useFile(event.clipboardData?.files[0]);
  onMounted(async () => {
    addEventListener('paste', paste);
    samples.value.push(...((await (await fetch('/photos.json')).json()) as string[]));
  });
  onBeforeUnmount(() => {
    removeEventListener('paste', paste);
    latestRequest++;
    replace(camera, undefined);
  });
  return {
    source,
    samples,
    problem,
    useSample: (address) => use(sample(address)),
    useFile,
    useCamera: () => use(openCamera()),
  };
}
