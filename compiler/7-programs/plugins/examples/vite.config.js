import {trellis} from 'trellis-ng/vite';

export default {plugins: [trellis()]};
