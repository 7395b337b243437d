import "another-target";
import "./badge";
