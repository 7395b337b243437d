import {Component} from '@angular/core';

@Component({
  template: `<textarea><b>{{ a }}</b></textarea><script>a < b</script><!-- <i> -->`,
})
export class Sample {
  a: any;
}
