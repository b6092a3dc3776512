import { createApp } from 'vue';
import Blurred from './Blurred.vue';

window.ready = new Promise((onReady) =>
  createApp(Blurred, { src: 'photo.jpg', sigma: 5, onReady }).mount(
    document.body.appendChild(document.createElement('div')),
  ),
);
