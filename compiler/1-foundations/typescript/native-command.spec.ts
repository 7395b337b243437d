import childProcess from 'node:child_process';
import fs from 'node:fs';
import {API} from 'typescript/async';
import {serverFS} from 'typescript/fs';
import {findExecutable, serverArguments} from './native-command.ts';

describe('the command that starts TypeScript', () => {
  it("is the one that TypeScript's own client runs", async () => {
    const spawn = spyOn(childProcess, 'spawn').and.callThrough();
    const others = 'directoryExists getAccessibleEntries realpath stat writeFile removeFile';
    const api = new API({
      cwd: '/',
      useCaseSensitiveFileNames: true,
      fs: {
        ...Object.fromEntries(others.split(' ').map((name) => [name, serverFS.useOS])),
        readFile: () => serverFS.useOS,
        fileExists: () => serverFS.useOS,
      },
    });
    await api.parseCommandLine([]).finally(() => api.close());
    const command = spawn.calls.argsFor(0);
    expect(fs.realpathSync(command[0])).toBe(findExecutable());
    expect(command[1]).toEqual(serverArguments('/', true, ['readFile', 'fileExists']));
  });
});
