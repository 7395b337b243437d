_listener() { return 0; }
