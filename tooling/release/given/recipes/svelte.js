import { mount } from 'svelte';
import Spoiler from './Spoiler.svelte';

mount(Spoiler, { target: document.body, props: { src: 'photo.jpg', alt: '' } });
