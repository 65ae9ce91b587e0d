module example {
    requires dev.quintet.sobject;
}
