import '@gpu-blur/element';
import '@gpu-blur/element/cloak.css';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import { h, type VNode } from 'vue';
import LiveDemo from '../../../src/components/LiveDemo.vue';
import { provideMemory } from '../../../src/components/remembered';
import './style.css';
import './tables.css';

/** Lies under the navigation bar, and fades out just below it. */
const frostedHeader = (): VNode =>
  h('gpu-blur', { class: 'site-frost', backdrop: 'true', sigma: '12', ramp: 'linear-gradient(1 55%, 0)' });

export default {
  extends: DefaultTheme,
  Layout: () => h(DefaultTheme.Layout, null, { 'layout-top': frostedHeader }),
  enhanceApp({ app }) {
    app.component('LiveDemo', LiveDemo);
    provideMemory(app);
  },
} satisfies Theme;
