module example {
    requires dev.quintet.sdl;
}
