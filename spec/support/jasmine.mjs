// Where `npx jasmine` looks for its configuration. Under Bazel the runner sets the same timeout.
import {SPEC_TIMEOUT_MS} from '../../rules/private/programs/test/timeout.ts';

jasmine.DEFAULT_TIMEOUT_INTERVAL = SPEC_TIMEOUT_MS;

export default {};
