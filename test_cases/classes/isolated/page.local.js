import * as i0 from "@angular/core";
import "another-target";
import "./badge";
