import { defineConfig } from 'vite';

export default defineConfig(({ command }) => ({
  resolve: {
    // Players get the cvars' values, and no console.
    alias: command === 'build' ? { 'tilde-console': 'tilde-console/off' } : {},
  },
}));
