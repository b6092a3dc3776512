import { onBeforeUnmount, onMounted, ref, shallowRef, type Ref } from 'vue';
import { loadImage } from './pixels';

export interface Source {
  name: string;
  isVideo: boolean;
  address?: string;
  stream?: MediaStream;
}

export interface SourceChooser {
  source: Ref<Source>;
  samples: Ref<string[]>;
  problem: Ref<string>;
  useSample(address: string): void;
  useFile(file: File | undefined): Promise<void>;
  useCamera(): Promise<void>;
}

const DRAWN_SAMPLE = '/city.svg';

export const fileName = (address: string): string => address.slice(address.lastIndexOf('/') + 1);

function canPlay(src: string): Promise<unknown> {
  return new Promise((onloadeddata, onerror) =>
    Object.assign(document.createElement('video'), { onloadeddata, onerror, preload: 'auto', src }),
  );
}

/** The picture in the playground. One that cannot be opened leaves the last one in place. */
export function useSource(): SourceChooser {
  const sample = (address: string): Source => ({ name: fileName(address), isVideo: false, address });
  const source = shallowRef(sample(DRAWN_SAMPLE));
  const samples = ref([DRAWN_SAMPLE]);
  const problem = ref('');

  function use(next: Source): void {
    source.value.stream?.getTracks().forEach((track) => track.stop());
    URL.revokeObjectURL(source.value.address ?? '');
    source.value = next;
    problem.value = '';
  }

  async function useFile(file: File | undefined): Promise<void> {
    if (!file) return;
    const next = {
      name: file.name,
      isVideo: file.type.startsWith('video/'),
      address: URL.createObjectURL(file),
    };
    try {
      await (next.isVideo ? canPlay : loadImage)(next.address);
      use(next);
    } catch {
      URL.revokeObjectURL(next.address);
      problem.value = `${file.name} is not a picture or a video that this browser can open.`;
    }
  }

  async function useCamera(): Promise<void> {
    try {
      use({
        name: 'camera',
        isVideo: true,
        stream: await navigator.mediaDevices.getUserMedia({ video: true }),
      });
    } catch (error) {
      problem.value = `The camera did not start: ${(error as Error).message}`;
    }
  }

  const paste = (event: ClipboardEvent): void => void useFile(event.clipboardData?.files[0]);
  onMounted(async () => {
    addEventListener('paste', paste);
    const photos = (await (await fetch('/photos.json')).json()) as string[];
    samples.value.push(...photos);
    if (photos.length && source.value.address === DRAWN_SAMPLE) use(sample(photos[photos.length - 1]));
  });
  onBeforeUnmount(() => {
    removeEventListener('paste', paste);
    use(sample(DRAWN_SAMPLE));
  });
  return { source, samples, problem, useSample: (address) => use(sample(address)), useFile, useCamera };
}
