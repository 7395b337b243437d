import fs from 'node:fs';
import {REPOSITORY} from '../../../tools/testing/workspace.ts';
import {readWorkRequestSize, WireRequest, WireResponse, writeWorkResponseSize} from './wire.ts';

// The bytes follow from the field numbers in Bazel's worker_protocol.proto.
describe('what is borrowed from inside @bazel/worker', () => {
  it('reads a request', () => {
    const bytes = [0x0a, 1, 0x61, 0x12, 6, 0x0a, 1, 0x70, 0x12, 1, 0xff, 0x18, 7];
    const request = WireRequest.deserialize(new Uint8Array(bytes));
    expect(request.arguments).toEqual(['a']);
    expect(request.inputs.map(({path, digest}) => [path, ...digest])).toEqual([['p', 0xff]]);
    expect(request.request_id).toBe(7);
  });

  it('writes a response', () => {
    const response = new WireResponse({exit_code: 1, output: 'é', request_id: 7});
    expect([...response.serialize()]).toEqual([0x08, 1, 0x12, 2, 0xc3, 0xa9, 0x18, 7]);
  });

  it('codes lengths as varints', () => {
    expect([...writeWorkResponseSize(300)]).toEqual([0xac, 2]);
    expect(readWorkRequestSize(Buffer.from([0xac, 2, 9]))).toEqual({size: 300, headerSize: 2});
  });

  it('is imported in one file', () => {
    const users = fs
      .globSync('{bin,compiler,compliance,rules,tools}/**/*.ts', {
        cwd: REPOSITORY,
        exclude: (name) => name.endsWith('.spec.ts') || name.endsWith('node_modules'),
      })
      .filter((name) =>
        fs.readFileSync(`${REPOSITORY}/${name}`, 'utf8').includes(`'@bazel/worker`),
      );
    expect(users).toEqual(['compiler/7-programs/worker/wire.ts']);
  });
});
