module example {
    requires dev.quintet.rado;
}
