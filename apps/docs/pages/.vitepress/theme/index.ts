import '@gpu-blur/element';
import '@gpu-blur/element/cloak.css';
import type { Theme } from 'vitepress';
import DefaultTheme from 'vitepress/theme';
import LiveDemo from '../../../src/components/LiveDemo.vue';
import './style.css';

export default {
  extends: DefaultTheme,
  enhanceApp: ({ app }) => void app.component('LiveDemo', LiveDemo),
} satisfies Theme;
