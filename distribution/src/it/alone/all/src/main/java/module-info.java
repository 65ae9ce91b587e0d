module example {
    requires dev.quintet.diagnostics;
}
