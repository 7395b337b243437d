/** Writes a target's scripts with counters in them, and the list of what those count. */
import fs from 'node:fs';
import path from 'node:path';
import {placeOf} from '../../../../compiler/7-programs/worker/layout.ts';
import {runAction, writeFile} from '../action.ts';
import {addCounters} from './counters.ts';

await runAction((flags) => {
  const sources = flags.pairs('script').map(([script, source]) => {
    const {text, counted} = addCounters(fs.readFileSync(script, 'utf8'), source);
    writeFile(path.join(flags.one('out'), placeOf(script)), text);
    return counted;
  });
  writeFile(flags.one('counters'), JSON.stringify(sources));
});
