import * as js from '../../../1-foundations/javascript/build.ts';
import type {PipeMetadata} from '../../../3-analysis/metadata/model.ts';

export function definePipe(pipe: PipeMetadata): js.Expression {
  const fields = js.object({
    name: js.literal(pipe.pipeName ?? pipe.name),
    type: pipe.reference.value,
    pure: js.literal(pipe.pure),
    standalone: pipe.standalone ? null : js.literal(false),
  });
  return js.pureCall(js.core('ɵɵdefinePipe'), [fields]);
}
