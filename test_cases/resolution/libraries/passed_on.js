import * as $facade$ from "facade";
import * as $common$ from "@angular/common";
…
dependencies: [$facade$.FacadeModule, $common$.NgClass]
