module example {
    requires dev.quintet.rasl;
}
