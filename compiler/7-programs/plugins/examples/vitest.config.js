import {trellis} from 'trellis-ng/vite';

export default {
  plugins: [trellis()],
  test: {environment: 'jsdom', globals: true, setupFiles: ['src/test-setup.ts']},
};
