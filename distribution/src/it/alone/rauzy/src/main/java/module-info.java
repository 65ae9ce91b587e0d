module example {
    requires dev.quintet.rauzy;
}
